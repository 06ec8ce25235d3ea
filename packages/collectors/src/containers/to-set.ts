import { MAX_KEYS, tooManyKeys } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type StateMembers } from '@foldwise/core/internal';

/**
 * Puts the items in a native `Set`, in first-seen order.
 *
 * A `Set` compares objects by identity. To compare Dates, arrays and plain objects by value, use
 * `distinctBy`.
 *
 * @returns A collector of a new `Set`.
 * @example
 * collect(['tea', 'milk', 'tea'], toSet()); // => Set { 'tea', 'milk' }
 * @see distinctBy
 * @see distinctCount
 * @see toArray
 */
export function toSet<T>(): CallableCollector<T, Set<T>> {
  return builtIn({
    shape: { factory: 'toSet' },
    ...inSet<T>('toSet'),
    finisher: (set) => new Set(set),
    characteristics: ['IDENTITY_FINISH'],
  });
}

/** The members of a state that is a `Set` of the items. `factory` is the one to blame for too many. */
export function inSet<T>(factory: string): StateMembers<T, Set<T>> {
  function add(set: Set<T>, item: T): Set<T> {
    try {
      return set.add(item);
    } catch (error) {
      throw set.size < MAX_KEYS ? error : tooManyKeys(factory);
    }
  }

  return {
    supplier: () => new Set(),
    accumulator: add,
    combiner(left, right) {
      for (const item of right) add(left, item);
      return left;
    },
  };
}
