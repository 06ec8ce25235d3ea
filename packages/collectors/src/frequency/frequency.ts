import { checkKey, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { sideBySide } from '@foldwise/core/internal';
import { unordered } from '../adapters/unordered.js';
import { maxIndex } from '../bounded-heap/extremes.js';
import { counting } from '../numbers/counting.js';
import { statePerKey } from '../partitioning/per-key.js';
import { first } from '../position/head.js';

/**
 * The items whose key occurs exactly once, in input order. `key` defaults to the item, and compares
 * as in `groupingBy`.
 *
 * @example
 * collect([1, 2, 2, 3, 1, 4], singletons()); // => [3, 4]
 */
export function singletons<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItems('singletons', key, (count) => count === 1);
}

/**
 * The first item of each key that occurs more than once, in first-seen order. `key` defaults to the
 * item, and compares as in `groupingBy`.
 *
 * @example
 * collect([1, 2, 2, 3, 1, 4], duplicates()); // => [1, 2]
 */
export function duplicates<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItems('duplicates', key, (count) => count > 1);
}

/**
 * How many different keys there are. `key` defaults to the item, and compares as in `groupingBy`.
 * It is exact, and holds each key.
 *
 * @example
 * collect([[1, 2], [1, 2], [2, 1]], distinctCount()); // => 2
 */
export function distinctCount<T>(
  key: (item: T) => unknown = identity,
): CallableCollector<T, number> {
  checkKey('distinctCount', 'key', key);
  return unordered(statePerKey('distinctCount', key, counting(), ({ states }) => states.length));
}

/**
 * The commonest key, or `undefined` for no items. Ties go to the one seen first. `key` defaults to
 * the item, and compares as in `groupingBy`.
 *
 * @example
 * collect(['b', 'a', 'a', 'b', 'c'], mode()); // => 'b'
 */
export function mode<T>(): CallableCollector<T, T | undefined>;
export function mode<T, K>(key: (item: T) => K): CallableCollector<T, K | undefined>;
export function mode<T>(key: (item: T) => unknown = identity): CallableCollector<T, unknown> {
  checkKey('mode', 'key', key);
  return statePerKey(
    'mode',
    key,
    counting(),
    (groups) => groups.keys()[maxIndex()(groups.states) ?? 0],
  );
}

/** The first item of each key whose count is wanted. */
function firstItems<T>(
  factory: string,
  key: (item: T) => unknown,
  isWanted: (count: number) => boolean,
): CallableCollector<T, T[]> {
  checkKey(factory, 'key', key);
  const tally = sideBySide<T>([first(), counting()]);
  return statePerKey(factory, key, tally, ({ states }) =>
    states
      .map((state) => tally.finisher(state) as [T, number])
      .filter(([, count]) => isWanted(count))
      .map(([item]) => item),
  );
}
