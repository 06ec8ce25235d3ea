import { checkKey, type Given, type MissingParenthesesOrTeeing } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, publish } from '@foldwise/core/internal';
import { groupedInto } from './group-results.js';
import { type GroupingOptions, includedKeys, including } from './include.js';

/** Any value. As a bound that names primitives, it keeps `include: ['open']` from widening a key. */
type AnyKey = string | number | NonNullable<unknown> | null | undefined;

/**
 * Groups the items by a key, into a `Map` from each key to a summary of its items.
 *
 * Keys are in first-seen order. Primitive keys compare as in a `Map`. Dates, arrays and plain objects
 * compare by value, in the result's `get` and `has` too, and must not change afterwards. Class
 * instances compare by identity. It never stops early.
 *
 * @param key - Gives the key of an item's group.
 * @param downstream - Collects the items of each group. By default they go into an array.
 * @param options - `include` lists keys whose groups always exist, first and in that order.
 * @returns A collector of a `Map`. For a result that JSON can hold, use `groupingToRows`.
 * @example
 * collect(['ant', 'wasp', 'bee'], groupingBy((word) => word.length));
 * // => Map { 3 => ['ant', 'bee'], 4 => ['wasp'] }
 * collect([5, 3, 5], groupingBy((stars) => stars, counting(), { include: [3, 4, 5] }));
 * // => Map { 3 => 1, 4 => 0, 5 => 2 }
 * @see groupingToRows
 * @see groupingToObject
 * @see groupingBySorted
 * @see countingBy
 */
export function groupingBy<T, K>(key: (item: T) => K): CallableCollector<T, Map<K, T[]>>;
export function groupingBy<T, K extends AnyKey, R>(
  key: (item: T) => K,
  downstream: AnyCollector<Given<T>, R>,
  options: GroupingOptions<K> | undefined,
): CallableCollector<T, Map<K, R>>;
// Tried earlier, this one would leave a downstream's callbacks untyped.
export function groupingBy<T, K extends AnyKey>(
  key: (item: T) => K,
  downstream: undefined,
  options: GroupingOptions<K>,
): CallableCollector<T, Map<K, T[]>>;
export function groupingBy<T, K, R = MissingParenthesesOrTeeing>(
  key: (item: T) => K,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, Map<K, R>>;
export function groupingBy<T, K>(
  key: (item: T) => K,
  downstream?: AnyCollector<T, unknown>,
  options: GroupingOptions<K> = {},
): CallableCollector<T, Map<K, unknown>> {
  checkKey('groupingBy', 'key', key);
  const inner = downstreamOf('groupingBy', downstream);
  const keys = includedKeys('groupingBy', options);
  return publish(groupedInto('groupingBy', key, inner, including('groupingBy', keys, inner)));
}
