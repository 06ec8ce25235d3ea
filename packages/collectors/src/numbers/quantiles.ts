import { identity, type NumberUnlessYouGiveASelector } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { addNumber, addNumbers, type NumberList, numbersIn, storedNumbers } from './number-list.js';
import { type Numeric, overNumbers } from './numeric.js';
import { checkedProbabilities, exactQuantiles, type Probabilities } from './probabilities.js';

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
export function median<T>(value: (item: T) => unknown = identity): CallableCollector<T, unknown> {
  return overAll('median', 0.5, value);
}

/**
 * Finds percentiles, such as the time within which 95% of requests were answered.
 *
 * It interpolates linearly between two values, as R does by default (type 7). It skips `null` and
 * `undefined`, and a `NaN` gives `NaN`. It is exact, and so holds every value.
 *
 * @param ps - The quantile to find, from 0 to 1, or an array of them. The 95th percentile is 0.95.
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of a number, or of an array with one for each of `ps`. With no values it
 * gives `undefined`.
 * @example
 * const requests = [{ ms: 80 }, { ms: 100 }, { ms: 120 }, { ms: 200 }, { ms: 700 }];
 * collect(requests, quantiles([0.5, 0.75], (request) => request.ms)); // => [120, 200]
 * collect(requests, quantiles(0.75, (request) => request.ms)); // => 200
 * @see median
 * @see approxQuantiles
 * @see binning
 */
export function quantiles<T extends Numeric>(ps: number): CallableCollector<T, number | undefined>;
export function quantiles<T>(
  ps: number,
  value: (item: T) => Numeric,
): CallableCollector<T, number | undefined>;
export function quantiles<T extends Numeric, const P extends readonly number[]>(
  ps: P,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function quantiles<T, const P extends readonly number[]>(
  ps: P,
  value: (item: T) => Numeric,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function quantiles<T>(
  ps: Probabilities,
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | number[] | undefined> {
  return overAll('quantiles', ps, value);
}

/** Holds every value, and gives their quantiles. */
function overAll<T>(
  factory: string,
  ps: Probabilities,
  value: (item: T) => unknown,
): CallableCollector<T, number | number[] | undefined> {
  const checked = checkedProbabilities(factory, ps);
  const all = builtIn({
    shape: { factory: 'quantiles' },
    supplier: (): NumberList => [],
    accumulator: addNumber,
    combiner: addNumbers,
    finisher: (list) => exactQuantiles(numbersIn(list), checked),
    codec: { encode: storedNumbers, decode: (data) => (data as number[]).reduce(addNumber, []) },
    isPlain: true,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers(factory, value, all);
}
