import { type CallableCollector, Collector } from '@foldwise/core';
import { builtIn } from '../shapes.js';

/**
 * A native `Set` of the items, in first-seen order. It compares objects by identity: to compare
 * them by value, use `distinctBy`.
 *
 * @example
 * collect([3, 1, 3], toSet()); // => Set { 3, 1 }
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
