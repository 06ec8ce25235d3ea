import { checkCount } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { publish } from '@foldwise/core/internal';
import { DESCENDING, type Order, rankingOf } from '../orders/ranking.js';
import { best } from './best.js';

/**
 * The `n` least items, least first. Equals a stable sort, then `slice(0, n)`.
 *
 * Ties go to the earlier item, and missing keys rank last. O(m log n) time for m items, O(n) memory.
 *
 * @example
 * collect([3, 9, 4, 7], least(2)); // => [3, 4]
 */
export function least<T>(n: number, order?: Order<T>): CallableCollector<T, T[]> {
  checkCount('least', 'n', n);
  return publish(best(n, rankingOf('least', order)));
}

/**
 * The `n` greatest items, greatest first. Equals a stable descending sort, then `slice(0, n)`.
 *
 * Ties go to the earlier item, and missing keys rank last. O(m log n) time for m items, O(n) memory.
 *
 * @example
 * collect(['ant', 'hornet', 'bee', 'wasp'], greatest(2, (word) => word.length));
 * // => ['hornet', 'wasp']
 */
export function greatest<T>(n: number, order?: Order<T>): CallableCollector<T, T[]> {
  checkCount('greatest', 'n', n);
  return publish(best(n, rankingOf('greatest', order, DESCENDING)));
}
