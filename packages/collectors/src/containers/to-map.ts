import { checkFunction, checkKey, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { mapOf } from '../grouping/value-map.js';
import { valuePerKey } from './value-per-key.js';

export type Merge<V> = (left: V, right: V) => V;

/**
 * Builds a `Map` with one value for each key, such as an index of records by their id.
 *
 * Keys are in first-seen order. Dates, arrays and plain objects as keys compare by value.
 *
 * @param key - Gives an item's key.
 * @param value - Gives an item's value. By default it is the item.
 * @param merge - Joins two values of one key. It must be associative, and change neither. Without it,
 * a repeated key is an error.
 * @returns A collector of the `Map`.
 * @example
 * const users = [{ id: 7, name: 'Ada' }, { id: 9, name: 'Alan' }];
 * collect(users, toMap((user) => user.id, (user) => user.name)); // => Map { 7 => 'Ada', 9 => 'Alan' }
 * collect(['ant', 'bee', 'asp'], toMap((word) => word[0], (word) => word, (a, b) => `${a} ${b}`));
 * // => Map { 'a' => 'ant asp', 'b' => 'bee' }
 * @see toObject
 * @see groupingBy
 */
export function toMap<T, K>(
  key: (item: T) => K,
  value?: undefined,
  merge?: Merge<T>,
): CallableCollector<T, Map<K, T>>;
export function toMap<T, K, V>(
  key: (item: T) => K,
  value: (item: T) => V,
  merge?: Merge<V>,
): CallableCollector<T, Map<K, V>>;
export function toMap<T, K>(
  key: (item: T) => K,
  value: (item: T) => unknown = identity,
  merge?: unknown,
): CallableCollector<T, Map<K, unknown>> {
  const join = checkedJoin('toMap', key, value, merge);
  return valuePerKey('toMap', key, value, join, ({ table, values }) =>
    mapOf(table, (slot) => values[slot]),
  );
}

/** Checks the arguments, and says what becomes of two values of one key. */
export function checkedJoin(
  factory: string,
  key: unknown,
  value: unknown,
  merge: unknown,
): Merge<unknown> | undefined {
  checkKey(factory, 'key', key);
  checkKey(factory, 'value', value, 'To collect the items of each key, use groupingBy.');
  if (merge !== undefined) checkFunction(factory, 'merge', merge);
  return merge ? (left, right) => (merge as Merge<unknown>)(left, right) : undefined;
}
