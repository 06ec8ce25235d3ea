import { show } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { firstItems } from './head.js';

/**
 * Takes the only item, and throws if there is not exactly one.
 *
 * It stops reading at the second item.
 *
 * @returns A collector of the one item.
 * @throws A `RangeError` if there is no item, and another if there are several.
 * @example
 * const users = [{ id: 7, name: 'Ada' }, { id: 8, name: 'Bo' }];
 * collect(users, filtering((user) => user.id === 8, onlyOne())); // => { id: 8, name: 'Bo' }
 * collect(users, filtering((user) => user.id === 9, onlyOne()));
 * // throws RangeError: onlyOne: expected one item, but got none
 * @see first
 * @see singletons
 */
export function onlyOne<T>(): CallableCollector<T, T> {
  return builtIn({ shape: { factory: 'onlyOne' }, ...firstItems<T>(2), finisher: onlyItemOf });
}

function onlyItemOf<T>(items: T[]): T {
  if (items.length === 1) return items[0];
  const found =
    items.length === 0 ? 'none' : `several, starting with ${show(items[0])} and ${show(items[1])}`;
  throw new RangeError(`onlyOne: expected one item, but got ${found}`);
}
