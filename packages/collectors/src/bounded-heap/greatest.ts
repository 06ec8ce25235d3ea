import { checkCount } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { DESCENDING, type Order, orderingOf } from '../orders/ordering.js';
import { topN } from './top-n.js';

/**
 * Finds the `n` largest items, without sorting the rest.
 *
 * It equals a stable descending sort and then `slice(0, n)`: ties go to the earlier item, and
 * missing keys rank last. For m items it makes O(m log n) comparisons and holds n.
 *
 * The nth largest item is the last of the n. So the second highest is `[1]` of `greatest(2)`.
 *
 * @param n - How many items to keep.
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of an array of at most `n` items, largest first.
 * @example
 * const requests = [
 *   { path: '/cart', ms: 310 },
 *   { path: '/', ms: 45 },
 *   { path: '/search', ms: 900 },
 * ];
 * collect(requests, greatest(2, (request) => request.ms));
 * // => [{ path: '/search', ms: 900 }, { path: '/cart', ms: 310 }]
 * @see least
 * @see maxBy
 * @see limitedPerKey
 * @see comparing
 */
export function greatest<T>(n: number, order?: Order<T>): CallableCollector<T, T[]> {
  checkCount('greatest', 'n', n);
  return topN(n, orderingOf('greatest', order, DESCENDING));
}
