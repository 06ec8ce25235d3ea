import { show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  builtIn,
  characteristicsWhere,
  decodeState,
  downstreamOf,
  encodeState,
  filtered,
  mapped,
  type Shape,
  tallyOfResult,
} from '@foldwise/core/internal';
import { emptyResult, groupedInto } from '../group-results.js';
import { type Tagged, tagOn, untagged } from '../tagged.js';

/** The most bins from the first to the last, where the items decide how many there are. */
export const MAX_BINS = 1_000_000;

/** A whole result may have this many empty bins, and some more for each that took an item. */
const MAX_EMPTY_BINS = 5_000_000;
const EMPTY_BINS_FOR_EACH_TAKEN = 10;

/** Bins that have numbers, and an order of their own. */
export interface Bins<T> {
  readonly factory: string;
  readonly settings: NonNullable<Shape['settings']>;
  /** The number of an item's bin, or `undefined` to skip the item. */
  readonly binOf: (item: T) => number | undefined;
  /** Whether there is such a bin. */
  readonly has: (bin: number) => boolean;
  /** The bins of the result, in order, given those that took an item. */
  readonly span: (taken: readonly number[]) => number[];
  readonly rowOf: (bin: number, result: unknown) => object;
}

/** Groups the items by bin, and gives a row for every bin of the span, the empty ones included. */
export function binned<T>(
  { factory, settings, binOf, has, span, rowOf }: Bins<T>,
  downstream: AnyCollector<T, unknown> | undefined,
): CallableCollector<T, object[]> {
  const inner = untagged(downstreamOf(factory, downstream));
  const grouping = groupedInto<Tagged<number, T>, number, unknown, object[]>(
    factory,
    tagOn,
    inner,
    (table, resultAt) => {
      const bins = span(table.keys);
      countEmptyBins(factory, bins.length - table.keys.length, table.keys.length);
      return bins.map((bin) => {
        const slot = table.find(bin);
        return rowOf(bin, slot < 0 ? emptyResult(inner) : resultAt(slot));
      });
    },
  );

  /** The result has every bin up to the last, so the number of a stored one is not to be trusted. */
  function checked(stored: [number][]): [number][] {
    for (const [bin] of stored) if (!has(bin)) throw new RangeError(`there is no bin ${show(bin)}`);
    return stored;
  }

  const tagged = (item: T): Tagged<number | undefined, T> => ({ tag: binOf(item), item });
  return builtIn({
    ...mapped(tagged, filtered(hasTag, grouping)),
    shape: { ...grouping.shape, settings },
    // The bins have an order of their own, so that of the items matters only to the downstream.
    characteristics: characteristicsWhere((name) =>
      (name === 'UNORDERED' ? inner : grouping).characteristics.has(name),
    ),
    codec: {
      encode: (groups) => encodeState(grouping, groups),
      decode: (data) => decodeState(grouping, checked(data as [number][])),
    },
  });
}

function hasTag({ tag }: Tagged<unknown, unknown>): boolean {
  return tag !== undefined;
}

/** A few items, far apart in each of many groups, would otherwise fill the heap. */
function countEmptyBins(factory: string, empty: number, taken: number): void {
  const tally = tallyOfResult();
  tally.emptyBins += empty - EMPTY_BINS_FOR_EACH_TAKEN * taken;
  if (tally.emptyBins <= MAX_EMPTY_BINS) return;
  throw new RangeError(
    `${factory}: the result would have over five million empty bins, in all its groups together. ` +
      'Use wider bins, filter out stray values, or use groupingToRows, which has no empty groups.',
  );
}
