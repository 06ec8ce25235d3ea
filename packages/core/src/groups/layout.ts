// Where the state of a grouping's downstream lies in each group's row. The branches of a tee lie
// side by side: numeric leaves in cells, and every other state in a column of its own.

import type { CellForm, Cells } from '../description/cells.js';
import { type Description, offer } from '../description/description.js';
import type { Callback, CellAddress, Field, Placer } from '../description/wiring.js';

export class Layout implements Placer<Description> {
  /** The cells of a new row. */
  readonly blank: number[] = [];
  /** The parts that have a column of their own. */
  readonly parts: Description[] = [];

  place(part: Description): Field<Description> {
    // `isDone` must see the state whole.
    return (!part.isDone && part.wiring.place?.(this, part)) || this.placeWhole(part);
  }

  addCells(...numbers: number[]): CellAddress {
    const { blank } = this;
    const offset = blank.length;
    blank.push(...numbers);
    // The width of a row is not known until every part has been placed.
    return {
      indexIn: (slot) => slot * blank.length + offset,
      indexInCode: (slot) => `${slot} * ${blank.length} + ${offset}`,
    };
  }

  placeInCells(form: CellForm, callbacks: readonly Callback[]): Field<Description> {
    const width = form.blank.length;
    const { indexIn, indexInCode } = this.addCells(...form.blank);
    const add = form.add as Callback;
    const [first, second] = callbacks;
    return {
      add: (rows, slot, item) => add(rows, indexIn(slot), item, first, second),
      addInCode(code, rows, slot, item) {
        const at = indexInCode(slot);
        return `${code.call(add, rows, at, item, ...callbacks.map(code.site))};`;
      },
      read({ cells, overflow }, slot): Cells {
        const at = indexIn(slot);
        return { cells: cells.slice(at, at + width), overflow: overflow?.slice(at, at + width) };
      },
      write(rows, slot, state) {
        const { cells, overflow } = state as Cells;
        const at = indexIn(slot);
        for (let i = 0; i < width; i++) rows.cells[at + i] = cells[i];
        overflow?.forEach((value, i) => ((rows.overflow ??= [])[at + i] = value));
      },
    };
  }

  placeInOneCell(empty: unknown, accumulator: Callback): Field<Description> {
    const { indexIn, indexInCode } = this.addCells(typeof empty === 'number' ? empty : NaN);
    return {
      add(rows, slot, item) {
        const at = indexIn(slot);
        writeCell(rows, at, accumulator(readCell(rows, at), item));
      },
      // The cases for a number are written out, so that V8 need not box it.
      addInCode(code, rows, slot, item) {
        const [at, before, after] = [code.local(), code.local(), code.local()];
        const slowly = code.call(accumulator, code.call(readCell, rows, at), item);
        return `const ${at} = ${indexInCode(slot)}, ${before} = ${rows}.cells[${at}];
          if (${before} !== ${before}) ${code.call(writeCell, rows, at, slowly)};
          else {
            const ${after} = ${code.call(accumulator, before, item)};
            if (typeof ${after} === 'number') ${rows}.cells[${at}] = ${after};
            else ${code.call(writeCell, rows, at, after)};
          }`;
      },
      read: (rows, slot) => readCell(rows, indexIn(slot)),
      write: (rows, slot, state) => writeCell(rows, indexIn(slot), state),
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
