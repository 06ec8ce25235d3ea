import { badArgument, checkKey, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, inOneCell } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { ASCENDING, DESCENDING } from '../orders/ordering.js';
import { checkSortKey, compareSortKeys, isNoBetter, type SortKey } from '../orders/sort-key.js';

/**
 * Finds the smallest value, such as the lowest price or the earliest date.
 *
 * It skips `null`, `undefined` and `NaN`. For the item that has the value, use `minBy`.
 *
 * @param key - Gives an item's value. By default it is the item itself.
 * @returns A collector of the smallest key, or of `undefined` if there is none or all are missing.
 * @example
 * const flights = [{ price: 120 }, { price: null }, { price: 85 }];
 * collect(flights, minOf((flight) => flight.price)); // => 85
 * @see maxOf
 * @see minBy
 * @see summarizing
 */
export function minOf<T extends SortKey>(): CallableCollector<T, NonNullable<T> | undefined>;
export function minOf<T, K extends SortKey>(
  key: (item: T) => K,
): CallableCollector<T, NonNullable<K> | undefined>;
export function minOf<T>(key?: (item: T) => unknown): CallableCollector<T, unknown> {
  return extremeKey('minOf', ASCENDING, key);
}

/**
 * Finds the largest value, such as the highest price or the latest date.
 *
 * It skips `null`, `undefined` and `NaN`. For the item that has the value, use `maxBy`.
 *
 * @param key - Gives an item's value. By default it is the item itself.
 * @returns A collector of the largest key, or of `undefined` if there is none or all are missing.
 * @example
 * const orders = [{ shipped: '2024-03-09' }, { shipped: null }, { shipped: '2024-02-27' }];
 * collect(orders, maxOf((order) => order.shipped)); // => '2024-03-09'
 * @see minOf
 * @see maxBy
 * @see summarizing
 */
export function maxOf<T extends SortKey>(): CallableCollector<T, NonNullable<T> | undefined>;
export function maxOf<T, K extends SortKey>(
  key: (item: T) => K,
): CallableCollector<T, NonNullable<K> | undefined>;
export function maxOf<T>(key?: (item: T) => unknown): CallableCollector<T, unknown> {
  return extremeKey('maxOf', DESCENDING, key);
}

function extremeKey<T>(
  factory: string,
  sign: number,
  key: (item: T) => unknown = identity,
): CallableCollector<T, unknown> {
  checkKey(factory, 'key', key);
  if (key.length === 2) {
    const advice = 'For a comparator, use minBy or maxBy.';
    throw badArgument(factory, 'key', 'a function of the item', key, advice);
  }

  // The state is the best key so far. It starts as a missing key, which no missing key beats.
  function better(kept: unknown, next: unknown): unknown {
    checkSortKey(factory, next);
    return compareSortKeys(factory, sign, next, kept) < 0 ? next : kept;
  }

  const extreme = builtIn({
    shape: { factory },
    ...inOneCell(undefined, (kept: unknown, next: unknown) =>
      isNoBetter(sign, next, kept) ? kept : better(kept, next),
    ),
    combiner: better,
  });
  return mapping(key, extreme);
}
