import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { type ObjectOf, propertyKeyOf } from './property-key.js';
import { checkedJoin, type Merge } from './to-map.js';
import { entriesOf, valuePerKey } from './value-per-key.js';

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
