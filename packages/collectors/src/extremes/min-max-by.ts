import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { offering } from '../bounded-heap/offering.js';
import { NO_THRESHOLD, offer, type Selection } from '../bounded-heap/selection.js';
import type { Keyed } from '../orders/keyed.js';
import { DESCENDING, type Order, type Ordering, orderingOf } from '../orders/ordering.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../orders/stored-keyed.js';

/**
 * Finds the item with the smallest value, such as the cheapest or the earliest.
 *
 * Ties go to the earlier item. Missing keys rank last, so if every key is missing, the first item
 * wins.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of that item, or of `undefined` for no items.
 * @example
 * const flights = [
 *   { to: 'Oslo', price: 120 },
 *   { to: 'Lima', price: 640 },
 *   { to: 'Rome', price: 85 },
 * ];
 * collect(flights, minBy((flight) => flight.price)); // => { to: 'Rome', price: 85 }
 * @see maxBy
 * @see minOf
 * @see minAll
 * @see minIndex
 * @see least
 */
export function minBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return extremeItem(orderingOf('minBy', order));
}

/**
 * Finds the item with the largest value, such as the slowest or the latest.
 *
 * Ties go to the earlier item. Missing keys rank last, so if every key is missing, the first item
 * wins.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of that item, or of `undefined` for no items.
 * @example
 * const requests = [
 *   { path: '/cart', ms: 310 },
 *   { path: '/', ms: 45 },
 *   { path: '/search', ms: 900 },
 * ];
 * collect(requests, maxBy((request) => request.ms)); // => { path: '/search', ms: 900 }
 * @see minBy
 * @see maxOf
 * @see maxAll
 * @see maxIndex
 * @see greatest
 */
export function maxBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return extremeItem(orderingOf('maxBy', order, DESCENDING));
}

/** The best item so far, whose key is the threshold. */
class BestItem<T> implements Selection<T> {
  threshold = NO_THRESHOLD;
  item: T | undefined;

  admit(key: unknown, item: T): void {
    this.threshold = key;
    this.item = item;
  }
}

function extremeItem<T>(ordering: Ordering<T>): CallableCollector<T, T | undefined> {
  const heldIn = ({ threshold, item }: BestItem<T>): Keyed<T> | undefined =>
    threshold === NO_THRESHOLD ? undefined : { key: threshold, item: item as T };

  function offerTo(best: BestItem<T>, keyed: Keyed<T> | undefined): BestItem<T> {
    if (keyed) offer(ordering, best, keyed.key, keyed.item);
    return best;
  }

  return builtIn<T, BestItem<T>, T | undefined>({
    shape: { factory: ordering.factory, settings: ordering.settings },
    supplier: () => new BestItem<T>(),
    ...offering(ordering),
    combiner: (left, right) => offerTo(left, heldIn(right)),
    finisher: ({ item }) => item,
    codec: {
      encode(best) {
        const held = heldIn(best);
        return held && storedKeyed(held);
      },
      decode: (data) => offerTo(new BestItem(), data ? keyedOf(data as StoredKeyed<T>) : undefined),
    },
  });
}
