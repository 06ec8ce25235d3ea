import type { Given } from '@foldwise/checks';
import { callSite } from '../description/calling.js';
import { type Cells, cellsOf } from '../description/cells.js';
import type { Description } from '../description/description.js';
import type { Callback, Code, Field, Placer, Wiring } from '../description/wiring.js';

/** The members of a built-in that follow from its cells. */
export interface CellMembers<T, A> {
  readonly supplier: () => A;
  readonly accumulator: (state: A, item: T) => A;
  readonly isPlain: true;
  readonly wiring: Partial<Wiring<Description>>;
}

/**
 * The cells of a built-in whose state is a few numbers, which start as `blank`. `add` takes an item
 * into the cells from `at` on, and is handed the `callbacks`. So it serves both in a group's row and
 * on its own, where the state is one short row.
 */
export function inCells<T, C extends [] | [Callback, Callback]>(
  blank: readonly number[],
  add: (row: Cells, at: number, item: T, ...callbacks: C) => Cells,
  ...callbacks: Given<C>
): CellMembers<T, Cells> {
  const addTo = add as Callback;
  const [first, second] = callbacks as Callback[];
  const width = blank.length;
  const inCode = (code: Code<Description>, ...args: string[]): string =>
    `${code.call(addTo, ...args, ...(callbacks as Callback[]).map((each) => callSite(code, each)))};`;

  function place(row: Placer<Description>): Field<Description> {
    const { indexIn, indexInCode } = row.addCells(...blank);
    return {
      add: (rows, slot, item) => addTo(rows, indexIn(slot), item, first, second),
      addInCode: (code, rows, slot, item) => inCode(code, rows, indexInCode(slot), item),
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

  const empty = cellsOf(blank);
  return {
    supplier: () => ({ cells: empty.slice(), overflow: undefined }),
    accumulator: (row, item) => addTo(row, 0, item, first, second),
    isPlain: true,
    wiring: { add: (code, row, item) => inCode(code, row, '0', item), place },
  };
}
