import { identity, type NumberUnlessYouGiveASelector } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type Cells, inCells, rowOf } from '@foldwise/core/internal';
import {
  addToMean,
  COUNT,
  meanOf,
  mergeMean,
  NO_MEAN,
  type StoredMean,
  storedMean,
} from './averaging.js';
import { totalOf } from './exact-sum.js';
import { type Numeric, overNumbers } from './numeric.js';
import {
  addToSpread,
  mergeSpread,
  NO_SPREAD,
  sampleMoment,
  type Spread,
  spreadAt,
  spreadCells,
} from './spread.js';

/** The result of `summarizing`. */
export interface Summary {
  /** How many values there are, not counting `null` and `undefined`. */
  count: number;
  /** Their exact sum, rounded once. */
  sum: number;
  /** The least, or `undefined` for none. */
  min: number | undefined;
  /** The greatest, or `undefined` for none. */
  max: number | undefined;
  /** The exact sum over the count, rounded once, or `undefined` for none. */
  mean: number | undefined;
  /** The sample variance, which divides by `count - 1`, or `undefined` below two values. */
  variance: number | undefined;
  /** The square root of the variance. */
  stdDev: number | undefined;
}

// The cells are those of a mean, and then these.
const MIN = 3;
const MAX = 4;
const SPREAD = 5;

interface Stored extends StoredMean {
  readonly min: number;
  readonly max: number;
  readonly spread: Spread;
}

/**
 * Finds the count, sum, minimum, maximum, mean, variance and standard deviation, all at once.
 *
 * It needs constant memory, and skips `null` and `undefined`. A `NaN` makes every figure `NaN`,
 * except the count. The variance and the deviation are those of a sample. Only those two may differ
 * between splits, by rounding. The deviation overflows where the variance does.
 *
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of an object with the seven figures.
 * @example
 * const days = [{ celsius: 18 }, { celsius: 20 }, { celsius: 22 }];
 * collect(days, summarizing((day) => day.celsius));
 * // => { count: 3, sum: 60, min: 18, max: 22, mean: 20, variance: 4, stdDev: 2 }
 * @see Summary
 * @see averaging
 * @see quantiles
 * @see teeing
 */
export function summarizing<T extends NumberUnlessYouGiveASelector = Numeric>(): CallableCollector<
  T,
  Summary
>;
export function summarizing<T>(value: (item: T) => Numeric): CallableCollector<T, Summary>;
export function summarizing<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, Summary> {
  const statistics = builtIn({
    shape: { factory: 'summarizing' },
    ...inCells([...NO_MEAN, Infinity, -Infinity, ...NO_SPREAD], add),
    combiner: merge,
    finisher: summaryOf,
    codec: { encode, decode: (data) => decode(data as Stored) },
  });
  return overNumbers('summarizing', value, statistics);
}

function add(row: Cells, at: number, x: number): Cells {
  const { cells } = row;
  cells[at + MIN] = Math.min(cells[at + MIN], x);
  cells[at + MAX] = Math.max(cells[at + MAX], x);
  addToSpread(cells, at + SPREAD, cells[at + COUNT], x);
  return addToMean(row, at, x);
}

function merge(left: Cells, right: Cells): Cells {
  const { cells } = left;
  const other = encode(right);
  if (cells[COUNT] === 0 || other.count === 0) return other.count === 0 ? left : right;
  cells[MIN] = Math.min(cells[MIN], other.min);
  cells[MAX] = Math.max(cells[MAX], other.max);
  mergeSpread(cells, SPREAD, cells[COUNT], other.count, other.spread);
  return mergeMean(left, other);
}

function summaryOf(state: Cells): Summary {
  const { cells } = state;
  const count = cells[COUNT];
  const variance = sampleMoment(spreadAt(cells, SPREAD).squares, count);
  return {
    count,
    sum: totalOf(state),
    min: count === 0 ? undefined : cells[MIN],
    max: count === 0 ? undefined : cells[MAX],
    mean: meanOf(state),
    variance,
    stdDev: variance === undefined ? undefined : Math.sqrt(variance),
  };
}

function encode(state: Cells): Stored {
  const { cells } = state;
  const { count, sum } = storedMean(state);
  return { count, sum, min: cells[MIN], max: cells[MAX], spread: spreadAt(cells, SPREAD) };
}

function decode(data: Stored): Cells {
  return mergeMean(rowOf([...NO_MEAN, data.min, data.max, ...spreadCells(data.spread)]), data);
}
