import type { Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { ASCENDING, checkedKey, type Order, rankingOf } from '../orders/ordering.js';
import { itemOf, type Keyed, sortByKey } from '../orders/sort.js';
import { builtIn } from '../shapes.js';
import { keyedOf, storedAs, storedKeyed, type StoredKeyed } from '../stored.js';
import { collectingAndThen } from './collecting-and-then.js';
import { afterUndefined, lateDownstreamOf } from './downstream.js';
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
  const ranking = rankingOf('sorting', order, ASCENDING, afterUndefined('sorting'));
  const finish = lateDownstreamOf('sorting', downstream);
  const sorted = collectingAndThen(
    mapping((item: T) => ({ key: checkedKey(ranking, item), item })),
    (keyed) => finish(sortByKey(keyed, ranking).map(itemOf)),
  );
  const stored = storedAs(sorted, {
    encode: (keyed: Keyed<T>[]) => keyed.map(storedKeyed),
    decode: (data: StoredKeyed<T>[]) => data.map(keyedOf),
  });
  return builtIn('sorting', stored, { by: ranking.settings.by });
}
