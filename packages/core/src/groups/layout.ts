// Where the state of a grouping's downstream lies in each group's row. The branches of a tee lie
// side by side: numeric leaves in cells, and every other state in a column of its own.

import type { CellForm, Cells } from '../description/cells.js';
import { type Description, offer } from '../description/description.js';
import type { Callback, Field, Placer } from '../description/wiring.js';

export class Layout implements Placer<Description> {
  /** The cells of a new row. */
  readonly blank: number[] = [];
  /** The parts that have a column of their own. */
  readonly parts: Description[] = [];

  place(part: Description): Field<Description> {
    // `isDone` must see the state whole.
    return (!part.isDone && part.wiring.place?.(this)) || this.placeWhole(part);
  }

  placeInCells(form: CellForm, callbacks: readonly Callback[]): Field<Description> {
    const { blank } = this;
    const [offset, width] = [blank.length, form.blank.length];
    blank.push(...form.blank);
    const add = form.add as Callback;
    const [first, second] = callbacks;
    return {
      add: (rows, slot, item) => add(rows, slot * blank.length + offset, item, first, second),
      addInCode(code, rows, slot, item) {
        const at = `${slot} * ${blank.length} + ${offset}`;
        return `${code.call(add, rows, at, item, ...callbacks.map(code.site))};`;
      },
      read({ cells, overflow }, slot): Cells {
        const at = slot * blank.length + offset;
        return { cells: cells.slice(at, at + width), overflow: overflow?.slice(at, at + width) };
      },
      write(rows, slot, state) {
        const { cells, overflow } = state as Cells;
        const at = slot * blank.length + offset;
        for (let i = 0; i < width; i++) rows.cells[at + i] = cells[i];
        overflow?.forEach((value, i) => ((rows.overflow ??= [])[at + i] = value));
      },
    };
  }

  placeInOneCell(empty: unknown, accumulator: Callback): Field<Description> {
    const { blank } = this;
    const offset = blank.push(typeof empty === 'number' ? empty : NaN) - 1;
    return {
      add(rows, slot, item) {
        const at = slot * blank.length + offset;
        writeCell(rows, at, accumulator(readCell(rows, at), item));
      },
      // The cases for a number are written out, so that V8 need not box it.
      addInCode(code, rows, slot, item) {
        const [at, before, after] = [code.local(), code.local(), code.local()];
        const slowly = code.call(accumulator, code.call(readCell, rows, at), item);
        return `const ${at} = ${slot} * ${blank.length} + ${offset}, ${before} = ${rows}.cells[${at}];
          if (${before} !== ${before}) ${code.call(writeCell, rows, at, slowly)};
          else {
            const ${after} = ${code.call(accumulator, before, item)};
            if (typeof ${after} === 'number') ${rows}.cells[${at}] = ${after};
            else ${code.call(writeCell, rows, at, after)};
          }`;
      },
      read: (rows, slot) => readCell(rows, slot * blank.length + offset),
      write: (rows, slot, state) => writeCell(rows, slot * blank.length + offset, state),
    };
  }

  placeWhole(part: Description): Field<Description> {
    const { parts } = this;
    const offset = parts.push(part) - 1;
    return {
      add({ states }, slot, item) {
        const at = slot * parts.length + offset;
        states[at] = offer(part, states[at], item);
      },
      addInCode: (code, rows, slot, item) =>
        code.offer(part, `${rows}.states[${slot} * ${parts.length} + ${offset}]`, item),
      read: ({ states }, slot) => states[slot * parts.length + offset],
      write: ({ states }, slot, state) => (states[slot * parts.length + offset] = state),
    };
  }
}

// A state in one cell is never NaN, so NaN says that it lies in the overflow, or is `undefined`.

function readCell({ cells, overflow }: Cells, at: number): unknown {
  return Number.isNaN(cells[at]) ? overflow?.[at] : cells[at];
}

function writeCell(row: Cells, at: number, state: unknown): void {
  row.cells[at] = typeof state === 'number' ? state : NaN;
  if (typeof state !== 'number' && state !== undefined) (row.overflow ??= [])[at] = state;
}
