import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { maxIndex } from '../extremes/min-max-index.js';
import { counting } from '../numbers/counting.js';
import { tallying } from './tallying.js';

/**
 * Finds the most common value.
 *
 * Ties go to the one seen first. `null` and `undefined` are counted like any other key.
 *
 * @param key - Gives the value to count, which compares as in `groupingBy`. By default it is the
 *   item itself.
 * @returns A collector of the commonest key, or of `undefined` for no items.
 * @example
 * const orders = [{ city: 'Lima' }, { city: 'Oslo' }, { city: 'Oslo' }];
 * collect(orders, mode((order) => order.city)); // => 'Oslo'
 * @see countingBy
 * @see median
 */
export function mode<T>(): CallableCollector<T, T | undefined>;
export function mode<T, K>(key: (item: T) => K): CallableCollector<T, K | undefined>;
export function mode<T>(key: (item: T) => unknown = identity): CallableCollector<T, unknown> {
  const counts = tallying('mode', key, counting(), (groups) => {
    const { keys } = groups.table;
    return keys[maxIndex()(keys.map((_, slot) => groups.stateAt(slot))) ?? 0];
  });
  return builtIn({ ...counts, shape: { factory: 'mode' } });
}
