import { type CellForm, type Cells, cellsOf } from '@foldwise/core/internal';

/**
 * The members of a leaf whose state is a few numbers. Its logic works on the cells from `at` on, so
 * that it serves both in a grouping's rows and on its own, where its state is one short row.
 */
export function inCells<T, C extends unknown[]>(
  blank: readonly number[],
  add: (row: Cells, at: number, item: T, ...callbacks: C) => unknown,
): { supplier: () => Cells; isPlain: true; cells: CellForm<T, Cells> } {
  const width = blank.length;
  const empty = cellsOf(blank);
  return {
    supplier: () => ({ cells: empty.slice(), aside: undefined }),
    isPlain: true,
    cells: {
      blank,
      add: add as unknown as CellForm<T>['add'],
      read: ({ cells, aside }, at) => ({
        cells: cells.slice(at, at + width),
        aside: aside?.slice(at, at + width),
      }),
      write(row, at, { cells, aside }) {
        for (let i = 0; i < width; i++) row.cells[at + i] = cells[i];
        aside?.forEach((value, i) => ((row.aside ??= [])[at + i] = value));
      },
    },
  };
}

/** A state of these numbers. */
export function rowOf(numbers: readonly number[]): Cells {
  return { cells: cellsOf(numbers), aside: undefined };
}
