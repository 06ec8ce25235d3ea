import { append, checkCount, show } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type StateMembers } from '@foldwise/core/internal';
import { countSetting } from '../shape-settings.js';

/**
 * Takes the first `n` items.
 *
 * It equals `slice(0, n)`, and stops reading once it has them.
 *
 * @param n - How many items to take.
 * @returns A collector of an array of at most `n` items, in input order.
 * @example
 * const log = ['ERROR disk full', 'INFO retrying', 'ERROR timeout', 'ERROR gave up'];
 * collect(log, filtering((line) => line.startsWith('ERROR'), head(2)));
 * // => ['ERROR disk full', 'ERROR timeout']
 * @see first
 * @see tail
 * @see least
 */
export function head<T>(n: number): CallableCollector<T, T[]> {
  checkCount('head', 'n', n);
  return builtIn({
    shape: { factory: 'head', settings: { n: countSetting(n) } },
    ...firstItems<T>(n),
    finisher: (items) => items.slice(),
    characteristics: ['IDENTITY_FINISH'],
  });
}

/**
 * Takes the first item, and stops reading.
 *
 * @returns A collector of the first item, or of `undefined` if there is none.
 * @example
 * const log = ['INFO started', 'ERROR disk full', 'ERROR timeout'];
 * collect(log, filtering((line) => line.startsWith('ERROR'), first())); // => 'ERROR disk full'
 * @see head
 * @see last
 * @see onlyOne
 */
export function first<T>(): CallableCollector<T, T | undefined> {
  return builtIn({
    shape: { factory: 'first' },
    ...firstItems<T>(1),
    finisher: (items) => items.at(0),
  });
}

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

/** The members of a state that is an array of the first `n` items. */
export function firstItems<T>(n: number): StateMembers<T, T[]> {
  return {
    supplier: () => [],
    accumulator(items, item) {
      if (items.length < n) items.push(item);
      return items;
    },
    combiner: (left, right) => append(left, right.slice(0, n - left.length)),
    isDone: n === Infinity ? undefined : (items) => items.length >= n,
  };
}
