import { checkKey, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, grouped, publish } from '@foldwise/core/internal';
import { sortByKey } from '../orders/keyed.js';
import { checkedKey, type Order, orderingOf } from '../orders/ordering.js';
import { type SortedMap, SortedValueMap } from './sorted-map.js';

/**
 * Groups the items by a key, into a read-only map in the order of its keys.
 *
 * The map can also be searched for the nearest key, or for a range of keys. Keys compare as in
 * `groupingBy`. Different keys that tie in the order stay separate groups, in the order in which
 * they were first seen. Missing keys come last.
 *
 * @param key - Gives the key of an item's group.
 * @param downstream - Collects the items of each group. By default they go into an array.
 * @param keyOrder - Orders the keys. By default they ascend.
 * @returns A collector of a `SortedMap`.
 * @example
 * const byDecade = collect([34, 18, 31, 52], groupingBySorted((age) => age - (age % 10)));
 * [...byDecade.keys()]; // => [10, 30, 50]
 * byDecade.floorEntry(45); // => [30, [34, 31]]
 * @see groupingBy
 * @see binning
 */
export function groupingBySorted<T, K, R>(
  key: (item: T) => K,
  downstream: AnyCollector<Given<T>, R>,
  keyOrder?: Order<K>,
): CallableCollector<T, SortedMap<K, R>>;
export function groupingBySorted<T, K>(
  key: (item: T) => K,
  downstream?: undefined,
  keyOrder?: Order<K>,
): CallableCollector<T, SortedMap<K, T[]>>;
export function groupingBySorted<T, K>(
  key: (item: T) => K,
  downstream?: AnyCollector<T, unknown>,
  keyOrder?: Order<K>,
): CallableCollector<T, SortedMap<K, unknown>> {
  checkKey('groupingBySorted', 'key', key);
  const inner = downstreamOf('groupingBySorted', downstream);
  const ordering = orderingOf('groupingBySorted', keyOrder);
  return publish(
    grouped('groupingBySorted', key, inner, (groups) => {
      const rows = groups.table.keys.map((item, slot) => ({
        key: checkedKey(ordering, item),
        item,
        value: inner.finisher(groups.stateAt(slot)),
      }));
      return new SortedValueMap(sortByKey(rows, ordering), ordering);
    }),
  );
}
