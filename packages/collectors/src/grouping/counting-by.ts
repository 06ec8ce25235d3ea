import { checkKey, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { adopt, builtIn } from '@foldwise/core/internal';
import { counting } from '../numbers/counting.js';
import { groupedInto, inMap } from './group-results.js';

/**
 * Counts how many items have each key. It equals `groupingBy(key, counting())`.
 *
 * @param key - Gives an item's key, which compares as in `groupingBy`. By default it is the item.
 * @returns A collector of a `Map` from each key, in first-seen order, to its count.
 * @example
 * collect(['a', 'b', 'a'], countingBy()); // => Map { 'a' => 2, 'b' => 1 }
 * collect([200, 404, 204], countingBy((status) => status < 400)); // => Map { true => 2, false => 1 }
 * @see groupingBy
 * @see mode
 * @see distinctCount
 */
export function countingBy<T>(): CallableCollector<T, Map<T, number>>;
export function countingBy<T, K>(key: (item: T) => K): CallableCollector<T, Map<K, number>>;
export function countingBy<T>(
  key: (item: T) => unknown = identity,
): CallableCollector<T, Map<unknown, number>> {
  checkKey('countingBy', 'key', key);
  const counts = groupedInto('countingBy', key, adopt('countingBy', counting()), inMap);
  return builtIn({ ...counts, shape: { ...counts.shape, factory: 'groupingBy' } });
}
