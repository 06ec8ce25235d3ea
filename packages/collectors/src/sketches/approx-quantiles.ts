import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { type Numeric, overNumbers } from '../numbers/numeric.js';
import {
  checkedProbabilities,
  exactQuantiles,
  type Probabilities,
  quantilesOf,
} from '../numbers/probabilities.js';
import { type Counts, Histogram } from './histogram.js';

const FACTORY = 'approxQuantiles';
const MAX_VALUES = 128;

/** The values themselves, until there are too many. */
type Sketch = number[] | Histogram;

/**
 * Percentiles to within 0.8%, in memory that does not grow with the number of items. It gives the
 * same bits for any order or split of the items.
 *
 * It is `quantiles` for up to 128 values. Past that, it interpolates between ranked values that are
 * each within 0.8% of the true one, subnormal numbers aside. The quantiles 0 and 1 are exact, and
 * no result lies outside them. The error is relative to zero, so subtract an origin from
 * timestamps. It skips `null` and `undefined`, and a `NaN` gives `NaN`.
 *
 * @param ps - The quantile to find, from 0 to 1, or an array of them.
 * @param value - Gives an item's number. It defaults to the item.
 * @returns A collector of a number, or of an array with one for each of `ps`. With no values it
 * gives `undefined`.
 *
 * @example
 * const requests = Array.from({ length: 100_000 }, (_, i) => ({ ms: 1 + (i % 1000) }));
 * collect(requests, approxQuantiles([0.5, 0.95, 1], (request) => request.ms));
 * // => [500, 952, 1000]
 *
 * @see quantiles
 * @see approxDistinctCount
 */
export function approxQuantiles<T extends Numeric>(
  ps: number,
): CallableCollector<T, number | undefined>;
export function approxQuantiles<T>(
  ps: number,
  value: (item: T) => Numeric,
): CallableCollector<T, number | undefined>;
export function approxQuantiles<T extends Numeric, const P extends readonly number[]>(
  ps: P,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function approxQuantiles<T, const P extends readonly number[]>(
  ps: P,
  value: (item: T) => Numeric,
): CallableCollector<T, { -readonly [K in keyof P]: number } | undefined>;
export function approxQuantiles<T>(
  ps: Probabilities,
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | number[] | undefined> {
  const checked = checkedProbabilities(FACTORY, ps);
  const sketching = builtIn<number, Sketch, number | number[] | undefined>({
    shape: { factory: FACTORY },
    supplier: (): Sketch => [],
    accumulator: add,
    combiner(left, right) {
      if (Array.isArray(right)) return right.reduce(add, left);
      return Array.isArray(left) ? left.reduce(add, right) : left.addAll(right.toCounts());
    },
    finisher: (sketch) =>
      Array.isArray(sketch)
        ? exactQuantiles(sketch, checked)
        : estimates(sketch.toCounts(), checked),
    codec: {
      encode: (sketch) => (Array.isArray(sketch) ? sketch : sketch.toCounts()),
      decode: (data) => (Array.isArray(data) ? data : new Histogram().addAll(data as Counts)),
    },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers(FACTORY, value, sketching);
}

function add(sketch: Sketch, value: number): Sketch {
  if (!Array.isArray(sketch)) return sketch.add(value);
  return sketch.push(value) > MAX_VALUES ? histogramOf(sketch) : sketch;
}

function histogramOf(values: readonly number[]): Histogram {
  return values.reduce((histogram, value) => histogram.add(value), new Histogram());
}

function estimates({ min, max, counts }: Counts, ps: Probabilities): number | number[] {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);

  function valueAt(rank: number): number {
    if (rank === 0) return min;
    if (rank === total - 1) return max;
    let index = 0;
    for (let upTo = counts[0][1]; upTo <= rank; upTo += counts[index][1]) index++;
    return Math.max(min, Math.min(counts[index][0], max));
  }

  return quantilesOf(total, valueAt, ps);
}
