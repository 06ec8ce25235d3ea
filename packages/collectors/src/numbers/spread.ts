// How far the values of one variable lie from their mean: in one pass (Welford), and from two parts
// (Chan, Golub and LeVeque). Whoever uses these cells keeps the count.

/** The cells of a spread, as they are stored. */
export interface Spread {
  /** The first value. Measuring from it keeps the digits that a large common offset would take. */
  readonly origin: number;
  /** The mean, from the origin. */
  readonly mean: number;
  /** The sum of the squares of the values' distances from the mean. */
  readonly squares: number;
}

export const NO_SPREAD: readonly number[] = [0, 0, 0];

const MEAN = 1;
const SQUARES = 2;

export function spreadAt(cells: number[], at: number): Spread {
  return { origin: cells[at], mean: cells[at + MEAN], squares: cells[at + SQUARES] };
}

export function spreadCells({ origin, mean, squares }: Spread): number[] {
  return [origin, mean, squares];
}

/** Takes in `x` after `count` values. Returns how far it lay from their mean. */
export function addToSpread(cells: number[], at: number, count: number, x: number): number {
  if (count === 0) cells[at] = x;
  return shift(cells, at, count, 1, x - cells[at] - cells[at + MEAN]);
}

/** Takes in `added` values after `count`, neither of them 0. Returns how far apart the means lay. */
export function mergeSpread(
  cells: number[],
  at: number,
  count: number,
  added: number,
  { origin, mean, squares }: Spread,
): number {
  cells[at + SQUARES] += squares;
  return shift(cells, at, count, added, origin - cells[at] + (mean - cells[at + MEAN]));
}

/** What a sum of products gains from `added` points whose mean lies `dx` and `dy` from the rest's. */
export function gain(count: number, added: number, dx: number, dy: number): number {
  return ((dx * added) / (count + added)) * dy * count;
}

/** A sample's variance or covariance, which needs two values. */
export function sampleMoment(products: number, count: number): number | undefined {
  return count < 2 ? undefined : products / (count - 1);
}

function shift(cells: number[], at: number, count: number, added: number, dx: number): number {
  cells[at + SQUARES] += gain(count, added, dx, dx);
  cells[at + MEAN] += (dx * added) / (count + added);
  return dx;
}
