import { badArgument, checkKey, identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { mapping } from '../adapters/mapping.js';
import { ASCENDING, DESCENDING, type Order, type Ranking, rankingOf } from '../orders/ranking.js';
import { itemOf } from '../orders/sort.js';
import { checkSortKey, compareSortKeys, type SortKey } from '../orders/sort-key.js';
import { best } from './best.js';
import type { Entry } from './tree.js';

/**
 * The least item, or `undefined` if there is none. Ties go to the earlier item, and missing keys
 * rank last.
 *
 * @example
 * collect(['wasp', 'ant', 'bee'], minBy((word) => word.length)); // => 'ant'
 */
export function minBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winner(rankingOf('minBy', order), itemOf);
}

/**
 * The greatest item, or `undefined` if there is none. Ties go to the earlier item, and missing keys
 * rank last.
 *
 * @example
 * collect(['ant', 'wasp', 'moth'], maxBy((word) => word.length)); // => 'wasp'
 */
export function maxBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winner(rankingOf('maxBy', order, DESCENDING), itemOf);
}

/**
 * The position, from 0, of the item that `minBy` gives, or `undefined` if there is none.
 *
 * @example
 * collect([4, 1, 7, 1], minIndex()); // => 1
 */
export function minIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winner(rankingOf('minIndex', order), (entry) => entry.index);
}

/**
 * The position, from 0, of the item that `maxBy` gives, or `undefined` if there is none.
 *
 * @example
 * collect([4, 7, 1, 7], maxIndex()); // => 1
 */
export function maxIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winner(rankingOf('maxIndex', order, DESCENDING), (entry) => entry.index);
}

/**
 * The least key, or `undefined` if there is none or all are missing. `key` defaults to the item.
 *
 * @example
 * collect(['wasp', 'ant'], minOf((word) => word.length)); // => 3
 */
export function minOf<T extends SortKey>(): CallableCollector<T, NonNullable<T> | undefined>;
export function minOf<T, K extends SortKey>(
  key: (item: T) => K,
): CallableCollector<T, NonNullable<K> | undefined>;
export function minOf<T>(key?: (item: T) => unknown): CallableCollector<T, unknown> {
  return winningKey('minOf', ASCENDING, key);
}

/**
 * The greatest key, or `undefined` if there is none or all are missing. `key` defaults to the item.
 *
 * @example
 * collect([3, null, 9, NaN], maxOf()); // => 9
 */
export function maxOf<T extends SortKey>(): CallableCollector<T, NonNullable<T> | undefined>;
export function maxOf<T, K extends SortKey>(
  key: (item: T) => K,
): CallableCollector<T, NonNullable<K> | undefined>;
export function maxOf<T>(key?: (item: T) => unknown): CallableCollector<T, unknown> {
  return winningKey('maxOf', DESCENDING, key);
}

function winner<T, U>(
  ranking: Ranking<T>,
  pick: (entry: Entry<T>) => U,
): CallableCollector<T, U | undefined> {
  return collectingAndThen(best(1, ranking, pick), (picked) => picked.at(0));
}

function winningKey<T>(
  factory: string,
  sign: number,
  key: (item: T) => unknown = identity,
): CallableCollector<T, unknown> {
  checkKey(factory, 'key', key);
  if (key.length === 2) {
    const advice = 'For a comparator, use minBy or maxBy.';
    throw badArgument(factory, 'key', 'a function of the item', key, advice);
  }
  // The state is the best key so far. A missing key never beats the first state, which is one too.
  const challenge = (kept: unknown, next: unknown): unknown => {
    checkSortKey(factory, next);
    return compareSortKeys(factory, sign, next, kept) < 0 ? next : kept;
  };
  const better = (kept: unknown, next: unknown): unknown =>
    typeof next === 'number' && typeof kept === 'number' && next * sign >= kept * sign
      ? kept
      : challenge(kept, next);
  return mapping(
    key,
    Collector.of<unknown, unknown>({
      supplier: () => undefined,
      accumulator: better,
      combiner: better,
    }),
  );
}
