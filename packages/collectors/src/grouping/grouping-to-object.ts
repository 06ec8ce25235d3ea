import { checkKey, type Given, type MissingParenthesesOrTeeing } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, finished, publish } from '@foldwise/core/internal';
import { type ObjectOf, propertyKeyOf } from '../containers/property-key.js';
import { groupedInto } from './group-results.js';
import { type GroupingOptions, includedKeys, including } from './include.js';

const FACTORY = 'groupingToObject';

/**
 * Groups the items by a key, into an ordinary object with a property for each group.
 *
 * As on any object, 1 and `'1'` are one key, and integer keys come first. The others are in
 * first-seen order, and even `__proto__` is an own key.
 *
 * @param key - Gives the key of an item's group: a string, a number or a symbol.
 * @param downstream - Collects the items of each group. By default they go into an array.
 * @param options - `include` lists keys whose groups always exist, first and in that order.
 * @returns A collector of an object, ready for `JSON.stringify`.
 * @example
 * const tickets = [{ status: 'open' }, { status: 'done' }, { status: 'open' }];
 * collect(tickets, groupingToObject((ticket) => ticket.status, counting(), { include: ['new'] }));
 * // => { new: 0, open: 2, done: 1 }
 * @see groupingToRows
 * @see groupingBy
 * @see toObject
 */
export function groupingToObject<T, K extends PropertyKey>(
  key: (item: T) => K,
): CallableCollector<T, ObjectOf<K, T[]>>;
export function groupingToObject<T, K extends PropertyKey, R = MissingParenthesesOrTeeing>(
  key: (item: T) => K,
  downstream: AnyCollector<Given<T>, R>,
  options?: GroupingOptions<K>,
): CallableCollector<T, ObjectOf<K, R>>;
// Tried earlier, this one would leave a downstream's callbacks untyped.
export function groupingToObject<T, K extends PropertyKey>(
  key: (item: T) => K,
  downstream: undefined,
  options: GroupingOptions<K>,
): CallableCollector<T, ObjectOf<K, T[]>>;
export function groupingToObject<T>(
  key: (item: T) => unknown,
  downstream?: AnyCollector<T, unknown>,
  options: GroupingOptions<unknown> = {},
): CallableCollector<T, object> {
  checkKey(FACTORY, 'key', key);
  const inner = downstreamOf(FACTORY, downstream);
  const names = includedKeys(FACTORY, options).map(nameOf);
  const groups = groupedInto(
    FACTORY,
    (item: T) => nameOf(key(item)),
    inner,
    including(FACTORY, names, inner),
  );
  return publish(finished(groups, Object.fromEntries));
}

function nameOf(key: unknown): string | symbol {
  return propertyKeyOf(FACTORY, key, 'Use groupingBy or groupingToRows.');
}
