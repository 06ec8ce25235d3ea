/** Numbers in flat storage. What no number can hold is set aside, under its cell's index. */
export interface Cells {
  readonly cells: number[];
  aside: unknown[] | undefined;
}

/** How a numeric leaf keeps its state in the cells from `at` on, inside a grouping. */
export interface CellForm<T = unknown, A = unknown> {
  /** The cells of an empty state. */
  readonly blank: readonly number[];
  readonly add: (row: Cells, at: number, item: T, ...callbacks: never[]) => unknown;
  readonly read: (row: Cells, at: number) => A;
  readonly write: (row: Cells, at: number, state: A) => void;
}

/**
 * An array for cells. The engine stores it as raw doubles because it began with a fraction. Code
 * that has once met cells in another form converts all the rest, and is then several times slower.
 */
export function cellsOf(numbers: readonly number[]): number[] {
  const cells = [0.5];
  for (const number of numbers) cells.push(+number);
  return cells.slice(1);
}
