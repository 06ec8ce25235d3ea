import { checkCount } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { type Order, orderingOf } from '../orders/ordering.js';
import { topN } from './top-n.js';

/**
 * Finds the `n` smallest items, without sorting the rest.
 *
 * It equals a stable sort and then `slice(0, n)`: ties go to the earlier item, and missing keys
 * rank last. For m items it makes O(m log n) comparisons and holds n.
 *
 * @param n - How many items to keep.
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of an array of at most `n` items, smallest first.
 * @example
 * const flights = [
 *   { to: 'Oslo', price: 120 },
 *   { to: 'Lima', price: 640 },
 *   { to: 'Rome', price: 85 },
 * ];
 * collect(flights, least(2, (flight) => flight.price));
 * // => [{ to: 'Rome', price: 85 }, { to: 'Oslo', price: 120 }]
 * @see greatest
 * @see minBy
 * @see sorting
 * @see comparing
 */
export function least<T>(n: number, order?: Order<T>): CallableCollector<T, T[]> {
  checkCount('least', 'n', n);
  return topN(n, orderingOf('least', order));
}
