import {
  badArgument,
  badNumber,
  identity,
  type NumberUnlessYouGiveASelector,
} from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { type Numeric, overNumbers } from './numeric.js';
import { ranksOf } from './order-statistics.js';

/**
 * Finds the middle value, or the mean of the middle two.
 *
 * It skips `null` and `undefined`, and a `NaN` gives `NaN`. It is exact, and so holds every value.
 *
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of the median, or of `undefined` for no values.
 * @example
 * const requests = [{ ms: 120 }, { ms: 80 }, { ms: 4000 }, { ms: 100 }];
 * collect(requests, median((request) => request.ms)); // => 110
 * @see quantiles
 * @see approxQuantiles
 * @see averaging
 */
export function median<T extends NumberUnlessYouGiveASelector = Numeric>(): CallableCollector<
  T,
  number | undefined
>;
export function median<T>(value: (item: T) => Numeric): CallableCollector<T, number | undefined>;
export function median<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | undefined> {
  return overAll('median', value, (quantile) => quantile(0.5));
}

/**
 * Finds percentiles, such as the time within which 95% of requests were answered.
 *
 * It interpolates linearly between two values, as R does by default (type 7). It skips `null` and
 * `undefined`, and a `NaN` gives `NaN`. It is exact, and so holds every value.
 *
 * @param ps - The quantiles to find, each from 0 to 1. The 95th percentile is 0.95.
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of one number for each of `ps`, or of `undefined` for no values.
 * @example
 * const requests = [{ ms: 80 }, { ms: 100 }, { ms: 120 }, { ms: 200 }, { ms: 700 }];
 * collect(requests, quantiles([0.5, 0.75], (request) => request.ms)); // => [120, 200]
 * @see median
 * @see approxQuantiles
 * @see binning
 */
export function quantiles<T extends Numeric, const P extends readonly number[]>(
  ps: P,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function quantiles<T, const P extends readonly number[]>(
  ps: P,
  value: (item: T) => Numeric,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function quantiles<T>(
  ps: readonly number[],
  value: (item: T) => unknown = identity,
): CallableCollector<T, number[] | undefined> {
  const checked = checkedProbabilities('quantiles', ps);
  return overAll('quantiles', value, (quantile) => checked.map((p) => quantile(p)));
}

/** A copy of `ps`, each of which is from 0 to 1. */
export function checkedProbabilities(factory: string, ps: readonly number[]): number[] {
  if (!Array.isArray(ps)) throw badArgument(factory, 'ps', 'an array of numbers', ps);
  return Array.from(ps, (p: unknown) => {
    if (typeof p === 'number' && p >= 0 && p <= 1) return p;
    throw badNumber(factory, 'each of ps', 'a number from 0 to 1', p);
  });
}

/** The quantile `p` of `count` values, of which `valueAt` gives the one of any rank from 0. */
export function quantileOf(count: number, valueAt: (rank: number) => number, p: number): number {
  const position = p * (count - 1);
  const fraction = position % 1;
  const below = valueAt(Math.floor(position));
  const above = fraction === 0 ? below : valueAt(Math.ceil(position));
  if (below === above) return below;
  return Number.isFinite(above - below)
    ? below + (above - below) * fraction
    : below * (1 - fraction) + above * fraction;
}

/** Holds every value, and gives what `finish` makes of their quantiles. */
function overAll<T, R>(
  factory: string,
  value: (item: T) => unknown,
  finish: (quantile: (p: number) => number) => R,
): CallableCollector<T, R | undefined> {
  // Not `toArray`: V8 stores numbers unboxed only where the code has seen nothing else.
  const all = builtIn({
    shape: { factory: 'quantiles' },
    supplier: (): number[] => [],
    accumulator(values, x: number) {
      values.push(x);
      return values;
    },
    combiner(left, right) {
      for (const x of right) left.push(x);
      return left;
    },
    finisher(values) {
      if (values.length === 0) return undefined;
      const valueAt = values.includes(NaN) ? () => NaN : ranksOf(values);
      return finish((p) => quantileOf(values.length, valueAt, p));
    },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers(factory, value, all);
}
