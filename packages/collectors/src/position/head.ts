import { append, checkCount, show } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { toArray } from '../containers/to-array.js';
import { builtIn, countSetting } from '../shapes.js';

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
  return builtIn('head', firstItems(n), { n: countSetting(n) });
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
  return builtIn(
    'first',
    collectingAndThen(firstItems<T>(1), (items) => items.at(0)),
  );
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
  const only = collectingAndThen(firstItems<T>(2), (items) => {
    if (items.length === 1) return items[0];
    const found =
      items.length === 0
        ? 'none'
        : `several, starting with ${show(items[0])} and ${show(items[1])}`;
    throw new RangeError(`onlyOne: expected one item, but got ${found}`);
  });
  return builtIn('onlyOne', only);
}

function firstItems<T>(n: number): CallableCollector<T, T[]> {
  if (n === Infinity) return toArray();
  return Collector.of({
    ...toArray<T>(),
    accumulator(items: T[], item: T) {
      if (items.length < n) items.push(item);
      return items;
    },
    combiner: (left, right) => append(left, right.slice(0, n - left.length)),
    isDone: (items) => items.length >= n,
  });
}
