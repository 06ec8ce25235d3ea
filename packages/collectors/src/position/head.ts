import { append, checkCount } from '@foldwise/checks';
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
