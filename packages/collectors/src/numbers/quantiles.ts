import { badArgument, badNumber, identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { builtIn } from '../shapes.js';
import { type Numeric, overNumbers } from './numeric.js';
import { ranksOf } from './selection.js';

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
  return overAll('median', value, (quantile) => quantile(0.5));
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
  // Not `toArray`: the engine stores numbers unboxed only where the code has seen nothing else.
  const all = Collector.of({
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
  return overNumbers(factory, value, builtIn('quantiles', all));
}
