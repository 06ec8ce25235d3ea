import { checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type Cells, inCells, rowOf } from '@foldwise/core/internal';
import { type Numeric, skip } from './numeric.js';
import {
  addToSpread,
  gain,
  mergeSpread,
  NO_SPREAD,
  sampleMoment,
  type Spread,
  spreadAt,
  spreadCells,
} from './spread.js';

/** The result of `regression`. With fewer than two points, all but the count are `undefined`. */
export interface Regression {
  /** How many points have both values. */
  count: number;
  /** The line's slope, or `undefined` if x never varies. */
  slope: number | undefined;
  /** The line's y where x is 0, or `undefined` if x never varies. */
  intercept: number | undefined;
  /** The sample covariance, which divides by `count - 1`. */
  covariance: number | undefined;
  /** Pearson's r, from -1 to 1, or `undefined` if x or y never varies. */
  correlation: number | undefined;
}

/** The cells, as they are stored. */
interface Fit {
  readonly count: number;
  /** The sum of the products of the points' distances from the two means. */
  readonly products: number;
  readonly x: Spread;
  readonly y: Spread;
}

const PRODUCTS = 1;
const X = 2;
const Y = 5;

type Coordinate<T> = (item: T) => Numeric;

/**
 * Fits a straight line through points, and measures how closely two numbers move together.
 *
 * The line is that of least squares, and is found in constant memory. It skips a point with a
 * `null` or `undefined`. The figures may differ between splits, by rounding.
 *
 * @param x - Gives an item's position along the horizontal axis.
 * @param y - Gives the number that the line should predict from `x`.
 * @returns A collector of the count, slope, intercept, covariance and correlation.
 * @example
 * const rides = [{ km: 1, fare: 5 }, { km: 2, fare: 7 }, { km: 3, fare: 9 }];
 * collect(rides, regression((ride) => ride.km, (ride) => ride.fare));
 * // => { count: 3, slope: 2, intercept: 3, covariance: 2, correlation: 1 }
 * @see Regression
 * @see summarizing
 */
export function regression<T>(
  x: (item: T) => Numeric,
  y: (item: T) => Numeric,
): CallableCollector<T, Regression> {
  checkSynchronous('regression', 'x', x);
  checkSynchronous('regression', 'y', y);
  return builtIn({
    shape: { factory: 'regression' },
    ...inCells([0, 0, ...NO_SPREAD, ...NO_SPREAD], add<T>, x, y),
    combiner: merge,
    finisher: (state) => regressionOf(fitOf(state)),
    codec: { encode: fitOf, decode: (data) => stateOf(data as Fit) },
  });
}

function add<T>(row: Cells, at: number, item: T, xOf: Coordinate<T>, yOf: Coordinate<T>): Cells {
  const x = xOf(item);
  const y = yOf(item);
  if (typeof x !== 'number' || typeof y !== 'number') return skipPoint(row, x, y);
  const { cells } = row;
  const count = cells[at]++;
  const dx = addToSpread(cells, at + X, count, x);
  const dy = addToSpread(cells, at + Y, count, y);
  cells[at + PRODUCTS] += gain(count, 1, dx, dy);
  return row;
}

function skipPoint(row: Cells, ...coordinates: unknown[]): Cells {
  for (const each of coordinates) if (typeof each !== 'number') skip('regression', 'number', each);
  return row;
}

function merge(left: Cells, right: Cells): Cells {
  const { cells } = left;
  const [count, other] = [cells[0], fitOf(right)];
  if (count === 0 || other.count === 0) return count === 0 ? right : left;
  const dx = mergeSpread(cells, X, count, other.count, other.x);
  const dy = mergeSpread(cells, Y, count, other.count, other.y);
  cells[PRODUCTS] += other.products + gain(count, other.count, dx, dy);
  cells[0] += other.count;
  return left;
}

function fitOf({ cells }: Cells): Fit {
  const [count, products] = cells;
  return { count, products, x: spreadAt(cells, X), y: spreadAt(cells, Y) };
}

function stateOf({ count, products, x, y }: Fit): Cells {
  return rowOf([count, products, ...spreadCells(x), ...spreadCells(y)]);
}

function regressionOf({ count, products, x, y }: Fit): Regression {
  const hasLine = count > 1 && x.squares !== 0;
  // Over squares that have overflowed, any slope would pass for 0.
  const slope = x.squares === Infinity ? NaN : products / x.squares;
  return {
    count,
    slope: hasLine ? slope : undefined,
    intercept: hasLine ? y.origin - slope * x.origin + (y.mean - slope * x.mean) : undefined,
    covariance: sampleMoment(products, count),
    correlation: hasLine && y.squares !== 0 ? correlationOf(products, x, y) : undefined,
  };
}

function correlationOf(products: number, x: Spread, y: Spread): number {
  // In units that bring both sums of squares near 1, no quotient overflows. Powers of two lose nothing.
  const [unitX, unitY] = [x, y].map(({ squares }) => 2 ** Math.round(Math.log2(squares) / 2));
  const xx = x.squares / unitX / unitX;
  const yy = y.squares / unitY / unitY;
  const r = (products / unitX / unitY / xx) * Math.sqrt(xx / yy);
  return Math.max(-1, Math.min(1, r));
}
