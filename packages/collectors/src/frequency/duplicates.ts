import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { firstItemsWhere } from './first-items-where.js';

/**
 * Finds the items whose key occurs more than once.
 *
 * @param key - Gives the value that makes two items the same, which compares as in `groupingBy`. By
 *   default it is the item itself.
 * @returns A collector of the first item of each repeated key, in first-seen order.
 * @example
 * const emails = ['ada@example.com', 'bo@example.com', 'Ada@example.com'];
 * collect(emails, duplicates((email) => email.toLowerCase())); // => ['ada@example.com']
 * @see singletons
 * @see distinctBy
 * @see countingBy
 */
export function duplicates<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItemsWhere('duplicates', key, (count) => count > 1);
}
