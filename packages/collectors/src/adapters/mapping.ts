import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, mapped, publish } from '@foldwise/core/internal';

/**
 * Turns each item into another value, such as one of its fields, before it is collected.
 *
 * It equals `downstream(items.map(map))`, and stops early when `downstream` does.
 *
 * @param map - Makes the new value. It is given the item alone, with no index.
 * @param downstream - Collects the new values. By default they go into an array.
 * @returns A collector of the new values, or of `downstream`'s result for them.
 * @example
 * const orders = [{ city: 'Oslo' }, { city: 'Lima' }, { city: 'Oslo' }];
 * collect(orders, mapping((order) => order.city, toSet())); // => Set { 'Oslo', 'Lima' }
 * @see flatMapping
 * @see filtering
 * @see collectingAndThen
 */
export function mapping<T, U>(map: (item: T) => U): CallableCollector<T, U[]>;
export function mapping<T, U, R>(
  map: (item: T) => U,
  downstream: AnyCollector<U, R>,
): CallableCollector<T, R>;
export function mapping<T, U>(
  map: (item: T) => U,
  downstream?: AnyCollector<U, unknown>,
): CallableCollector<T, unknown> {
  checkFunction('mapping', 'map', map);
  return publish(mapped(map, downstreamOf('mapping', downstream)));
}
