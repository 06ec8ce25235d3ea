import { checkKey, type Given, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { valuePerKey } from '../containers/value-per-key.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../orders/stored-keyed.js';
import { afterUndefined, lateDownstreamOf } from './late-downstream.js';

/**
 * Removes duplicates, keeping the first item of each key.
 *
 * Dates, arrays and plain objects compare by value. It holds one item for each key until the end,
 * and never stops early.
 *
 * @param key - Gives the value that makes two items the same. By default it is the item itself.
 * @param downstream - Collects the items that are kept. By default they go into an array.
 * @returns A collector of the kept items in input order, or of `downstream`'s result for them.
 * @example
 * const orders = [
 *   { id: 1, customer: 'Ada' },
 *   { id: 2, customer: 'Bo' },
 *   { id: 3, customer: 'Ada' },
 * ];
 * collect(orders, distinctBy((order) => order.customer));
 * // => [{ id: 1, customer: 'Ada' }, { id: 2, customer: 'Bo' }]
 * @see distinctCount
 * @see duplicates
 * @see limitedPerKey
 * @see toSet
 */
export function distinctBy<T>(key?: (item: T) => unknown): CallableCollector<T, T[]>;
export function distinctBy<T, R>(
  key: ((item: T) => unknown) | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function distinctBy<T>(
  key: (item: T) => unknown = identity,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  checkKey('distinctBy', 'key', key, afterUndefined('distinctBy'));
  const finish = lateDownstreamOf('distinctBy', downstream);
  return valuePerKey('distinctBy', key, identity<T>, identity, ({ values }) => finish(values), {
    encode: ([key, item]) => storedKeyed({ key, item }),
    decode(stored: StoredKeyed<T>) {
      const { key, item } = keyedOf(stored);
      return [key, item];
    },
  });
}
