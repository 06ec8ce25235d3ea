import { badArgument, badNumber, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { unordered } from '../adapters/unordered.js';
import { toArray } from '../containers/to-array.js';
import { type Numeric, overNumbers } from './numeric.js';

/**
 * The middle `value(item)`, or item, or the mean of the middle two: `undefined` for none.
 *
 * It skips `null` and `undefined`, and a `NaN` gives `NaN`. It is exact, and holds every value.
 *
 * @example
 * collect([9, 1, 2, 4], median()); // => 3
 */
export function median<T extends Numeric>(): CallableCollector<T, number | undefined>;
export function median<T>(value: (item: T) => Numeric): CallableCollector<T, number | undefined>;
export function median<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | undefined> {
  return overSorted('median', value, (sorted) => quantileOf(sorted, 0.5));
}

/**
 * A quantile of `value(item)`, or of the items, for each of `ps`, from 0 to 1: `undefined` for no
 * values. It interpolates linearly, as R does by default (type 7).
 *
 * It skips `null` and `undefined`, and a `NaN` gives `NaN`. It is exact, and holds every value.
 *
 * @example
 * collect([10, 20, 30, 40, 50], quantiles([0.25, 0.9])); // => [20, 46]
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
  if (!Array.isArray(ps)) throw badArgument('quantiles', 'ps', 'an array of numbers', ps);
  const checked = Array.from(ps, (p: unknown) => {
    if (typeof p === 'number' && p >= 0 && p <= 1) return p;
    throw badNumber('quantiles', 'each of ps', 'a number from 0 to 1', p);
  });
  return overSorted('quantiles', value, (sorted) => checked.map((p) => quantileOf(sorted, p)));
}

function overSorted<T, R>(
  factory: string,
  value: (item: T) => unknown,
  finish: (sorted: Float64Array) => R,
): CallableCollector<T, R | undefined> {
  const all = collectingAndThen(toArray<number>(), (values) =>
    values.length === 0 ? undefined : finish(new Float64Array(values).sort()),
  );
  return overNumbers(factory, value, unordered(all));
}

function quantileOf(sorted: Float64Array, p: number): number {
  if (Number.isNaN(sorted[sorted.length - 1])) return NaN; // NaN sorts last
  const position = p * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  if (below === above) return below;
  const fraction = position % 1;
  return Number.isFinite(above - below)
    ? below + (above - below) * fraction
    : below * (1 - fraction) + above * fraction;
}
