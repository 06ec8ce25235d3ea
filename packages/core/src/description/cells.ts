/** Numbers in flat storage. What no number can hold lies in `overflow`, under its cell's index. */
export interface Cells {
  readonly cells: number[];
  overflow: unknown[] | undefined;
}

/**
 * An array for cells. V8 stores it as raw doubles because it began with a fraction. Code that has
 * once met cells in another form converts all the rest, and is then several times slower.
 */
export function cellsOf(numbers: readonly number[]): number[] {
  const cells = [0.5];
  for (let i = 0; i < numbers.length; i++) cells.push(+numbers[i]);
  return cells.slice(1);
}

/** A state of these numbers. */
export function rowOf(numbers: readonly number[]): Cells {
  return { cells: cellsOf(numbers), overflow: undefined };
}
