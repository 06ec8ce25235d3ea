import { append, checkCount } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { reducing } from '../containers/reducing.js';
import { builtIn, countSetting } from '../shapes.js';
import { storedAs } from '../stored.js';

/**
 * Takes the last `n` items.
 *
 * It needs O(n) memory, however long the input is.
 *
 * @param n - How many items to take.
 * @returns A collector of an array of at most `n` items, in input order.
 * @example
 * const log = ['started', 'connected', 'disk full', 'stopped'];
 * collect(log, tail(2)); // => ['disk full', 'stopped']
 * @see last
 * @see head
 * @see greatest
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
  return builtIn('tail', storedAs(latest, { encode: lastOf, decode: lastOf }), {
    n: countSetting(n),
  });
}

/**
 * Takes the last item.
 *
 * @returns A collector of the last item, or of `undefined` if there is none.
 * @example
 * const updates = [
 *   { parcel: 'A1', status: 'sent' },
 *   { parcel: 'B2', status: 'sent' },
 *   { parcel: 'A1', status: 'delivered' },
 * ];
 * collect(updates, groupingBy((u) => u.parcel, mapping((u) => u.status, last())));
 * // => Map { 'A1' => 'delivered', 'B2' => 'sent' }
 * @see tail
 * @see first
 * @see maxBy
 */
export function last<T>(): CallableCollector<T, T | undefined> {
  return builtIn(
    'last',
    reducing<T>((_earlier, later) => later),
  );
}
