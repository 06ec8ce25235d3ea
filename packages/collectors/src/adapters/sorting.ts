import { append, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { itemOf, type Keyed, sortByKey } from '../orders/keyed.js';
import { ASCENDING, checkedKey, type Order, orderingOf } from '../orders/ordering.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../orders/stored-keyed.js';
import { afterUndefined, lateDownstreamOf } from './late-downstream.js';
import { mapping } from './mapping.js';

/**
 * Sorts the items, smallest first.
 *
 * Ties keep their order, and missing keys come last. It holds every item and never stops early: for
 * the first few, use `least`.
 *
 * @param order - A function that gives the key to sort by, or a comparator. By default the items
 *   themselves are compared.
 * @param downstream - Collects the sorted items. By default they go into an array.
 * @returns A collector of the sorted items, or of `downstream`'s result for them.
 * @example
 * const flights = [
 *   { to: 'Oslo', price: 120 },
 *   { to: 'Lima', price: null },
 *   { to: 'Rome', price: 85 },
 * ];
 * collect(flights, sorting((flight) => flight.price, mapping((flight) => flight.to)));
 * // => ['Rome', 'Oslo', 'Lima']
 * @see descending
 * @see comparing
 * @see least
 * @see greatest
 */
export function sorting<T>(order?: Order<T>): CallableCollector<T, T[]>;
export function sorting<T, R>(
  order: Order<T> | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function sorting<T>(
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  const ordering = orderingOf('sorting', order, ASCENDING, afterUndefined('sorting'));
  const finish = lateDownstreamOf('sorting', downstream);
  const sorted = builtIn({
    shape: { factory: 'sorting', settings: { by: ordering.settings.by } },
    supplier: (): Keyed<T>[] => [],
    accumulator(entries, entry: Keyed<T>) {
      entries.push(entry);
      return entries;
    },
    combiner: append,
    finisher: (entries) => finish(sortByKey(entries.slice(), ordering).map(itemOf)),
    codec: {
      encode: (entries) => entries.map(storedKeyed),
      decode: (data) => (data as StoredKeyed<T>[]).map(keyedOf),
    },
    isPlain: true,
  });
  return mapping((item: T) => ({ key: checkedKey(ordering, item), item }), sorted);
}
