import {
  badNumber,
  checkKey,
  type Given,
  type MissingParenthesesOrTeeing,
  show,
} from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  builtIn,
  characteristicsWhere,
  decodeState,
  downstreamOf,
  encodeState,
  filtered,
  mapped,
} from '@foldwise/core/internal';
import { type Numeric, skip } from '../../numbers/numeric.js';
import { emptyResult, groupedInto } from '../group-results.js';
import { type Tagged, tagOn, untagged } from '../tagged.js';
import { edgesCoincide } from './multiples.js';
import { type Scale, scaleOf } from './scale.js';

const MAX_BINS = 1_000_000;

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
  const inner = untagged(downstreamOf('binning', downstream));

  const grouping = groupedInto<Tagged<number, T>, number, unknown, object[]>(
    'binning',
    tagOn,
    inner,
    (table, resultAt) => {
      const { first, edges } = spanOf(scale, [...scale.always, ...table.keys]);
      return edges.slice(1).map((to, i) => {
        const slot = table.find(first + i);
        return { from: edges[i], to, result: slot < 0 ? emptyResult(inner) : resultAt(slot) };
      });
    },
  );

  function tagged(item: T): Tagged<number, T> | undefined {
    const x = value(item);
    return isPlaceable(x) ? { tag: scale.binOf(x), item } : undefined;
  }

  // The bins have an order of their own, so that of the items matters only to the downstream.
  const characteristics = characteristicsWhere((name) =>
    (name === 'UNORDERED' ? inner : grouping).characteristics.has(name),
  );
  return builtIn({
    ...mapped(tagged, filtered(Boolean, grouping)),
    shape: { ...grouping.shape, settings: scale.settings },
    characteristics,
    codec: {
      encode: (groups) => encodeState(grouping, groups),
      decode: (data) => decodeState(grouping, checkedBins(scale, data as [number][])),
    },
  });
}

/** The result has every bin up to the last, so the number of a stored one is not to be trusted. */
function checkedBins(scale: Scale, stored: [number][]): [number][] {
  for (const [k] of stored) if (!scale.has(k)) throw new RangeError(`there is no bin ${show(k)}`);
  return stored;
}

function isPlaceable(x: unknown): x is number {
  if (typeof x !== 'number') return skip('binning', 'number', x);
  if (Math.abs(x) === Infinity) throw badNumber('binning', 'a value', 'finite', x);
  return !Number.isNaN(x);
}

/** The lowest of the `wanted` bins, and all edges from there to the end of the highest. */
function spanOf({ edge, always }: Scale, wanted: number[]): { first: number; edges: number[] } {
  if (wanted.length === 0) return { first: 0, edges: [] };
  const first = wanted.reduce((a, b) => Math.min(a, b));
  const end = wanted.reduce((a, b) => Math.max(a, b)) + 1;
  if (always.length === 0 && end - first > MAX_BINS) {
    throw new RangeError(
      `binning: the values span ${end - first} bins, from ${edge(first)} to ${edge(end)}, but a ` +
        'million is the most. Use a greater width, or give the edges.',
    );
  }
  const edges = Array.from({ length: end - first + 1 }, (_, i) => edge(first + i));
  const repeated = edges.find((each, i) => each === edges[i + 1]);
  if (repeated !== undefined) throw edgesCoincide(repeated);
  return { first, edges };
}
