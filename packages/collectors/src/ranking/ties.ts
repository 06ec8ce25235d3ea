import { type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';
import { afterUndefined, lateDownstreamOf } from '../adapters/downstream.js';
import { append } from '../containers/to-array.js';
import {
  ASCENDING,
  checkRankKey,
  compareKeys,
  DESCENDING,
  type Order,
  rankingOf,
} from '../orders/ranking.js';

/** The items that tie for first place so far, and the key of the first of them. */
interface Ties<T> {
  key: unknown;
  items: T[];
}

/**
 * All the items that tie for least, in input order, given to `downstream` or else in an array.
 * Missing keys rank last. It holds the ties until the end, and never stops early.
 *
 * @example
 * collect(['bee', 'wasp', 'ant'], minAll((word) => word.length)); // => ['bee', 'ant']
 */
export function minAll<T>(order?: Order<T>): CallableCollector<T, T[]>;
export function minAll<T, R>(
  order: Order<T> | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function minAll<T>(
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  return tying('minAll', ASCENDING, order, downstream);
}

/**
 * All the items that tie for greatest, in input order, given to `downstream` or else in an array.
 * Missing keys rank last. It holds the ties until the end, and never stops early.
 *
 * @example
 * collect([1, 5, 3, 5], maxAll(undefined, counting())); // => 2
 */
export function maxAll<T>(order?: Order<T>): CallableCollector<T, T[]>;
export function maxAll<T, R>(
  order: Order<T> | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function maxAll<T>(
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  return tying('maxAll', DESCENDING, order, downstream);
}

function tying<T>(
  factory: string,
  sign: number,
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  const ranking = rankingOf(factory, order, sign, afterUndefined(factory));
  const finish = lateDownstreamOf(factory, downstream);

  /** Negative if `key` beats the ties, and zero if it joins them. */
  const standing = (key: unknown, ties: Ties<T>): number =>
    ties.items.length === 0 ? -1 : compareKeys(ranking, key, ties.key);

  return publish(
    leaf({
      shape: { factory, settings: ranking.settings },
      supplier: (): Ties<T> => ({ key: undefined, items: [] }),
      callbacks: [ranking.key],
      accumulator(ties, item: T, keyOf) {
        const itemKey = keyOf(item);
        checkRankKey(ranking, itemKey);
        const outcome = standing(itemKey, ties);
        if (outcome === 0) ties.items.push(item);
        return outcome < 0 ? { key: itemKey, items: [item] } : ties;
      },
      combiner(left, right) {
        const outcome = right.items.length === 0 ? 1 : standing(right.key, left);
        if (outcome === 0) append(left.items, right.items);
        return outcome < 0 ? right : left;
      },
      finisher: ({ items }) => finish(items),
    }),
  );
}
