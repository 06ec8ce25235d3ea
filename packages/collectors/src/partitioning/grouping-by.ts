import { checkKey, type Given, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  adopt,
  type Description,
  finish,
  grouped,
  type Groups,
  publish,
} from '@foldwise/core/internal';
import { downstreamOf } from '../adapters/downstream.js';
import { counting } from '../numbers/counting.js';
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
  return toMapOfGroups('groupingBy', key, downstreamOf('groupingBy', downstream));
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
  return toMapOfGroups('countingBy', key, adopt('countingBy', counting()));
}

/** `factory` is the one to blame for a bad key. */
function toMapOfGroups<T, K, R>(
  factory: string,
  key: (item: T) => K,
  downstream: Description<T, R>,
): CallableCollector<T, Map<K, R>> {
  checkKey(factory, 'key', key);

  function finisher(groups: Groups<K>): Map<K, R> {
    return mapOf(groups.table, (slot) => downstream.finisher(groups.stateAt(slot)));
  }

  function consume(groups: Groups<K>): Map<K, R> {
    const { table } = groups;
    const resultAt = (slot: number): R => finish(downstream, groups.stateAt(slot));
    return table.hasComposites ? mapOf(table, resultAt) : table.intoMap(resultAt);
  }

  const shape = { factory: 'groupingBy', parts: [downstream.shape] };
  return publish({ ...grouped(factory, key, downstream, finisher), consume, shape });
}
