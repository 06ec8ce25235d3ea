import { badNumber, checkKey, type Given, type MissingParenthesesOrTeeing } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { type Numeric, skip } from '../../numbers/numeric.js';
import { binned, MAX_BINS } from './binned.js';
import { edgesCoincide } from './multiples.js';
import { type Scale, scaleOf } from './scale.js';

/**
 * Sorts the items into ranges of a number, as for a histogram. Empty bins are included.
 *
 * A bin takes the values with `from <= value < to`. Missing values and `NaN` are skipped, and an
 * infinite value is an error.
 *
 * With `{ width }`, the edges are its multiples as you would write them, so 0.3 is in the bin from
 * 0.3 to 0.4. The bins run from the lowest that took an item to the highest, a million at most.
 *
 * With an array of edges, values outside them go to a bin from `-Infinity` or a bin to `Infinity`,
 * each present only if it took an item. JSON writes those two edges as `null`.
 *
 * @param value - Gives the number that places an item.
 * @param bins - Two or more finite, rising edges, or the `width` of every bin.
 * @param downstream - Collects the items of each bin. By default they go into an array.
 * @returns A collector of the bins, ascending, each with its edges and its result.
 * @example
 * collect([12, 18, 35], binning((ms) => ms, { width: 10 }, counting()));
 * // => [{ from: 10, to: 20, result: 2 }, { from: 20, to: 30, result: 0 }, { from: 30, to: 40, result: 1 }]
 * collect([4, 70, 9], binning((age) => age, [0, 18]));
 * // => [{ from: 0, to: 18, result: [4, 9] }, { from: 18, to: Infinity, result: [70] }]
 * @see binningByPeriod
 * @see groupingBySorted
 * @see quantiles
 */
export function binning<T>(
  value: (item: T) => Numeric,
  bins: readonly number[] | { width: number },
): CallableCollector<T, { from: number; to: number; result: T[] }[]>;
export function binning<T, R = MissingParenthesesOrTeeing>(
  value: (item: T) => Numeric,
  bins: readonly number[] | { width: number },
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, { from: number; to: number; result: R }[]>;
export function binning<T>(
  value: (item: T) => unknown,
  bins: unknown,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, object[]> {
  checkKey('binning', 'value', value);
  const scale = scaleOf(bins);
  const { settings, has, edge } = scale;
  return binned(
    {
      factory: 'binning',
      settings,
      binOf(item) {
        const x = value(item);
        return isPlaceable(x) ? scale.binOf(x) : undefined;
      },
      has,
      span: (taken) => spanOf(scale, [...scale.always, ...taken]),
      rowOf: (k, result) => ({ from: edge(k), to: edge(k + 1), result }),
    },
    downstream,
  );
}

function isPlaceable(x: unknown): x is number {
  if (typeof x !== 'number') return skip('binning', 'number', x);
  if (Math.abs(x) === Infinity) throw badNumber('binning', 'a value', 'finite', x);
  return !Number.isNaN(x);
}

/** The `wanted` bins, and all between them. */
function spanOf({ edge, always }: Scale, wanted: number[]): number[] {
  if (wanted.length === 0) return [];
  const first = wanted.reduce((a, b) => Math.min(a, b));
  const end = wanted.reduce((a, b) => Math.max(a, b)) + 1;
  if (always.length === 0 && end - first > MAX_BINS) {
    throw new RangeError(
      `binning: the values span ${end - first} bins, from ${edge(first)} to ${edge(end)}, but a ` +
        'million is the most. Use a greater width, or give the edges.',
    );
  }
  const bins: number[] = [];
  for (let k = first; k < end; k++) {
    if (edge(k) === edge(k + 1)) throw edgesCoincide(edge(k));
    bins.push(k);
  }
  return bins;
}
