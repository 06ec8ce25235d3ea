import type { Cells } from '../description/cells.js';
import type { Description } from '../description/description.js';
import type { Code, Field, Placer } from '../description/wiring.js';
import type { CellMembers } from './in-cells.js';

/**
 * The cell of a built-in whose state is one value, which starts as `empty`. In a group's row, a
 * number lies in the cell, and any other value in the overflow. The state must never be NaN, and
 * never go from 0 to -0 or back.
 */
export function inOneCell<T, A>(
  empty: A,
  accumulator: (state: A, item: T) => A,
): CellMembers<T, A> {
  function place(row: Placer<Description>): Field<Description> {
    const { indexIn, indexInCode } = row.addCells(typeof empty === 'number' ? empty : NaN);
    const read = (rows: Cells, slot: number): A => readCell(rows, indexIn(slot)) as A;
    const write = (rows: Cells, slot: number, state: unknown): void =>
      writeCell(rows, indexIn(slot), state);

    function add(rows: Cells, slot: number, item: unknown): void {
      const at = indexIn(slot);
      const before = readCell(rows, at) as A;
      const after = accumulator(before, item as T);
      if (after !== before) writeCell(rows, at, after);
    }

    /** Does what `add` does, with the case of numbers written out, so that V8 need not box them. */
    function addInCode(code: Code<Description>, rows: string, slot: string, item: string): string {
      const [cell, before, after] = [
        `${rows}.cells[${indexInCode(slot)}]`,
        code.local(),
        code.local(),
      ];
      return `const ${before} = ${cell};
        if (${before} !== ${before}) ${code.call(add, rows, slot, item)};
        else {
          const ${after} = ${code.call(accumulator, before, item)};
          if (typeof ${after} !== 'number') ${code.call(write, rows, slot, after)};
          else if (${after} !== ${before}) ${cell} = ${after};
        }`;
    }

    return { add, addInCode, read, write };
  }

  return {
    supplier: () => empty,
    accumulator,
    isPlain: true,
    wiring: { place },
  };
}

// NaN in the cell says that the state lies in the overflow, or is `undefined`.

function readCell({ cells, overflow }: Cells, at: number): unknown {
  return Number.isNaN(cells[at]) ? overflow?.[at] : cells[at];
}

function writeCell(row: Cells, at: number, state: unknown): void {
  row.cells[at] = typeof state === 'number' ? state : NaN;
  if (typeof state !== 'number' && state !== undefined) (row.overflow ??= [])[at] = state;
}
