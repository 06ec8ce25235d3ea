import { checkFunction, checkKey, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { mapOf } from '../grouping/value-map.js';
import { type ObjectOf, propertyKeyOf } from './property-key.js';
import { entriesOf, valuePerKey } from './value-per-key.js';

type Merge<V> = (left: V, right: V) => V;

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

/**
 * Builds an ordinary object with one value for each key.
 *
 * As on any object, 1 and `'1'` are one key, and integer keys come first. Even `__proto__` is an own
 * key.
 *
 * @param key - Gives an item's key: a string, a number or a symbol.
 * @param value - Gives an item's value. By default it is the item.
 * @param merge - Joins two values of one key. It must be associative, and change neither. Without it,
 * a repeated key is an error.
 * @returns A collector of the object.
 * @example
 * collect(['ant', 'wasp'], toObject((word) => word, (word) => word.length));
 * // => { ant: 3, wasp: 4 }
 * @see toMap
 * @see groupingToObject
 */
export function toObject<T, K extends PropertyKey>(
  key: (item: T) => K,
  value?: undefined,
  merge?: Merge<T>,
): CallableCollector<T, ObjectOf<K, T>>;
export function toObject<T, K extends PropertyKey, V>(
  key: (item: T) => K,
  value: (item: T) => V,
  merge?: Merge<V>,
): CallableCollector<T, ObjectOf<K, V>>;
export function toObject<T>(
  key: (item: T) => unknown,
  value: (item: T) => unknown = identity,
  merge?: unknown,
): CallableCollector<T, object> {
  const join = checkedJoin('toObject', key, value, merge);
  return valuePerKey(
    'toObject',
    (item: T) => propertyKeyOf('toObject', key(item), 'Use toMap.'),
    value,
    join,
    (state) => Object.fromEntries(entriesOf(state)),
  );
}

/** Checks the arguments, and says what becomes of two values of one key. */
function checkedJoin(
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
