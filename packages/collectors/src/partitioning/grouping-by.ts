import { checkKey, type Given, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { finish, type Groups, withLast } from '@foldwise/core/internal';
import { downstreamOf } from '../adapters/downstream.js';
import { counting } from '../numbers/counting.js';
import { statePerKey } from './per-key.js';
import { mapOf } from './value-map.js';

/**
 * A `Map` from each key, in first-seen order, to `downstream`'s result for its items, or else to an
 * array of them. It never stops early.
 *
 * Primitive keys compare as in a `Map`. Dates, arrays and plain objects compare by value, in the
 * result's `get` and `has` too, and must not change afterwards. Class instances compare by identity.
 *
 * @example
 * collect(['ant', 'wasp', 'bee'], groupingBy((word) => word.length));
 * // => Map { 3 => ['ant', 'bee'], 4 => ['wasp'] }
 */
export function groupingBy<T, K>(key: (item: T) => K): CallableCollector<T, Map<K, T[]>>;
export function groupingBy<T, K, R>(
  key: (item: T) => K,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, Map<K, R>>;
export function groupingBy<T, K>(
  key: (item: T) => K,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, Map<K, unknown>> {
  return grouped('groupingBy', key, downstreamOf('groupingBy', downstream));
}

/**
 * A `Map` from each key, in first-seen order, to how many items have it. `key` defaults to the
 * item. Equals `groupingBy(key, counting())`.
 *
 * @example
 * collect(['a', 'b', 'a'], countingBy()); // => Map { 'a' => 2, 'b' => 1 }
 */
export function countingBy<T>(): CallableCollector<T, Map<T, number>>;
export function countingBy<T, K>(key: (item: T) => K): CallableCollector<T, Map<K, number>>;
export function countingBy<T>(
  key: (item: T) => unknown = identity,
): CallableCollector<T, Map<unknown, number>> {
  return grouped('countingBy', key, counting());
}

/** `factory` is the one to blame for a bad key. */
function grouped<T, K, R>(
  factory: string,
  key: (item: T) => K,
  downstream: AnyCollector<T, R>,
): CallableCollector<T, Map<K, R>> {
  checkKey(factory, 'key', key);
  const finishOnce = (state: unknown): R => finish(downstream, state);
  const finisher = withLast(
    (groups: Groups<K, unknown>) => mapOf(groups, downstream.finisher),
    (groups) => (groups.trie ? mapOf(groups, finishOnce) : groups.intoMap(finishOnce)),
  );
  return statePerKey(factory, key, downstream, finisher);
}
