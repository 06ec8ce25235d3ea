import { append, checkCount } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { countSetting } from '../shape-settings.js';

/**
 * Takes the last `n` items.
 *
 * It needs O(n) memory, however long the input is.
 *
 * @param n - How many items to take.
 * @returns A collector of an array of at most `n` items, in input order.
 * @example
 * const log = ['started', 'connected', 'disk full', 'stopped'];
 * collect(log, tail(2)); // => ['disk full', 'stopped']
 * @see last
 * @see head
 * @see greatest
 */
export function tail<T>(n: number): CallableCollector<T, T[]> {
  checkCount('tail', 'n', n);
  const lastOf = (items: T[]): T[] => items.slice(Math.max(0, items.length - n));
  // Dropping n items at a time costs O(1) for each.
  const trimmed = (items: T[]): T[] => (items.length > 2 * n ? lastOf(items) : items);
  return builtIn({
    shape: { factory: 'tail', settings: { n: countSetting(n) } },
    supplier: (): T[] => [],
    accumulator(items, item: T) {
      items.push(item);
      return trimmed(items);
    },
    combiner: (left, right) => trimmed(append(left, right)),
    finisher: lastOf,
    codec: { encode: lastOf, decode: (data) => lastOf(data as T[]) },
    isPlain: true,
  });
}
