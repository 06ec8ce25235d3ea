import {
  checkKey,
  type Given,
  isComposite,
  type MissingParenthesesOrTeeing,
} from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, publish } from '@foldwise/core/internal';
import { flatMapping } from '../adapters/flat-mapping.js';
import { groupedInto, inMap } from './group-results.js';
import { checkKeys, type Keys, tableOf } from './include.js';
import { type Tagged, tagOn, untagged } from './tagged.js';

const FACTORY = 'groupingByEach';

/**
 * Groups items that each belong under several keys, such as posts under their tags.
 *
 * An item goes once to each of its keys, however often it lists one. Keys compare as in
 * `groupingBy`, and are in first-seen order.
 *
 * @param keys - Gives an iterable of an item's keys, or `null` or `undefined` if it has none. A bare
 * string is an error.
 * @param downstream - Collects the items of each group. By default they go into an array.
 * @returns A collector of a `Map` from each key to its group's result.
 * @example
 * const posts = [{ tags: ['js', 'css'] }, { tags: ['js', 'js'] }, { tags: null }];
 * collect(posts, groupingByEach((post) => post.tags, counting()));
 * // => Map { 'js' => 2, 'css' => 1 }
 * @see groupingBy
 * @see flatMapping
 */
export function groupingByEach<T, K>(
  keys: (item: T) => Keys<K> | null | undefined,
): CallableCollector<T, Map<K, T[]>>;
export function groupingByEach<T, K, R = MissingParenthesesOrTeeing>(
  keys: (item: T) => Keys<K> | null | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, Map<K, R>>;
export function groupingByEach<T, K>(
  keys: (item: T) => Keys<K> | null | undefined,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, Map<K, unknown>> {
  checkKey(FACTORY, 'keys', keys);
  const inner = untagged(downstreamOf(FACTORY, downstream));
  return flatMapping(
    (item: T) => distinct(keys(item) ?? []).map((tag) => ({ tag, item })),
    publish(groupedInto<Tagged<K, T>, K, unknown, Map<K, unknown>>(FACTORY, tagOn, inner, inMap)),
  );
}

function distinct<K>(keys: Keys<K>): K[] {
  checkKeys(FACTORY, 'the result of keys', keys);
  const unique = [...new Set(keys)];
  return unique.some(isComposite) ? tableOf(FACTORY, unique).keys : unique;
}
