import { type CallableCollector, Collector } from '@foldwise/core';
import { builtIn } from '../shapes.js';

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
  const collector = Collector.of({
    supplier: () => new Set<T>(),
    accumulator: (set, item: T) => set.add(item),
    combiner(left, right) {
      for (const item of right) left.add(item);
      return left;
    },
    finisher: (set) => new Set(set),
    characteristics: ['IDENTITY_FINISH'],
  });
  return builtIn('toSet', collector);
}
