import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { firstItemsWhere } from './first-items-where.js';

/**
 * Finds the items whose key occurs exactly once.
 *
 * @param key - Gives the value that makes two items the same, which compares as in `groupingBy`. By
 *   default it is the item itself.
 * @returns A collector of those items, in input order.
 * @example
 * const orders = [
 *   { id: 1, customer: 'Ada' },
 *   { id: 2, customer: 'Bo' },
 *   { id: 3, customer: 'Ada' },
 * ];
 * collect(orders, singletons((order) => order.customer)); // => [{ id: 2, customer: 'Bo' }]
 * @see duplicates
 * @see distinctBy
 * @see countingBy
 */
export function singletons<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItemsWhere('singletons', key, (count) => count === 1);
}
