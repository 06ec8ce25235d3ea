import { checkCount } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { reducing } from '../containers/reducing.js';
import { append } from '../containers/to-array.js';
import { builtIn, countSetting } from '../shapes.js';

/**
 * The last `n` items, in input order. O(n) memory.
 *
 * @example
 * collect([3, 9, 4], tail(2)); // => [9, 4]
 */
export function tail<T>(n: number): CallableCollector<T, T[]> {
  checkCount('tail', 'n', n);
  const lastOf = (items: T[]): T[] => items.slice(Math.max(0, items.length - n));
  // Dropping n items at a time costs O(1) for each.
  const trimmed = (items: T[]): T[] => (items.length > 2 * n ? lastOf(items) : items);
  const latest = Collector.of({
    supplier: (): T[] => [],
    accumulator(items, item: T) {
      items.push(item);
      return trimmed(items);
    },
    combiner: (left, right) => trimmed(append(left, right)),
    finisher: lastOf,
  });
  return builtIn('tail', latest, { n: countSetting(n) });
}

/**
 * The last item, or `undefined` if there is none.
 *
 * @example
 * collect([3, 9, 4], last()); // => 4
 */
export function last<T>(): CallableCollector<T, T | undefined> {
  return builtIn(
    'last',
    reducing<T>((_earlier, later) => later),
  );
}
