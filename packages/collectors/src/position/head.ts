import { checkCount, show } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { append, toArray } from '../containers/to-array.js';
import { builtIn, countSetting } from '../shapes.js';

/**
 * The first `n` items. Equals `slice(0, n)`, and stops early once it has them.
 *
 * @example
 * collect([3, 9, 4], head(2)); // => [3, 9]
 */
export function head<T>(n: number): CallableCollector<T, T[]> {
  checkCount('head', 'n', n);
  return builtIn('head', firstItems(n), { n: countSetting(n) });
}

/**
 * The first item, or `undefined` if there is none. Stops early.
 *
 * @example
 * collect([3, 9, 4], filtering((n) => n > 3, first())); // => 9
 */
export function first<T>(): CallableCollector<T, T | undefined> {
  return builtIn(
    'first',
    collectingAndThen(firstItems<T>(1), (items) => items.at(0)),
  );
}

/**
 * The one item. Throws a `RangeError` if there is none, and another if there are several, stopping
 * at the second.
 *
 * @example
 * collect([3, 9, 4], filtering((n) => n > 5, onlyOne())); // => 9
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
