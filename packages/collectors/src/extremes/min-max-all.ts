import { append, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn, calling } from '@foldwise/core/internal';
import { afterUndefined, lateDownstreamOf } from '../adapters/late-downstream.js';
import {
  ASCENDING,
  checkOrderKey,
  compareKeys,
  DESCENDING,
  type Order,
  orderingOf,
} from '../orders/ordering.js';

/** The items that tie for first place so far, and the key of the first of them. */
interface Ties<T> {
  key: unknown;
  items: T[];
}

/**
 * Finds all the items that tie for smallest.
 *
 * Missing keys rank last. It holds the ties until the end, and never stops early.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @param downstream - Collects the items that tie. By default they go into an array.
 * @returns A collector of those items in input order, or of `downstream`'s result for them.
 * @example
 * const offers = [
 *   { shop: 'North', price: 12 },
 *   { shop: 'East', price: 15 },
 *   { shop: 'West', price: 12 },
 * ];
 * collect(offers, minAll((offer) => offer.price, mapping((offer) => offer.shop)));
 * // => ['North', 'West']
 * @see maxAll
 * @see minBy
 * @see least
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
  return allExtremes('minAll', ASCENDING, order, downstream);
}

/**
 * Finds all the items that tie for largest.
 *
 * Missing keys rank last. It holds the ties until the end, and never stops early.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @param downstream - Collects the items that tie. By default they go into an array.
 * @returns A collector of those items in input order, or of `downstream`'s result for them.
 * @example
 * const players = [
 *   { name: 'Ada', score: 92 },
 *   { name: 'Bo', score: 75 },
 *   { name: 'Cy', score: 92 },
 * ];
 * collect(players, maxAll((player) => player.score, mapping((player) => player.name)));
 * // => ['Ada', 'Cy']
 * @see minAll
 * @see maxBy
 * @see greatest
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
  return allExtremes('maxAll', DESCENDING, order, downstream);
}

function allExtremes<T>(
  factory: string,
  sign: number,
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  const ordering = orderingOf(factory, order, sign, afterUndefined(factory));
  const finish = lateDownstreamOf(factory, downstream);

  /** Negative if `key` beats the ties, and zero if it joins them. */
  const compareToTies = (key: unknown, ties: Ties<T>): number =>
    ties.items.length === 0 ? -1 : compareKeys(ordering, key, ties.key);

  return builtIn({
    shape: { factory, settings: ordering.settings },
    supplier: (): Ties<T> => ({ key: undefined, items: [] }),
    ...calling([ordering.key], (ties: Ties<T>, item: T, keyOf) => {
      const itemKey = keyOf(item);
      checkOrderKey(ordering, itemKey);
      const outcome = compareToTies(itemKey, ties);
      if (outcome === 0) ties.items.push(item);
      return outcome < 0 ? { key: itemKey, items: [item] } : ties;
    }),
    combiner(left, right) {
      const outcome = right.items.length === 0 ? 1 : compareToTies(right.key, left);
      if (outcome === 0) append(left.items, right.items);
      return outcome < 0 ? right : left;
    },
    finisher: ({ items }) => finish(items),
  });
}
