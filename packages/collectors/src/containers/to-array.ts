import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';

/**
 * Puts the items in an array, in order. It is the downstream that you get if you give none.
 *
 * @returns A collector of a new array.
 * @example
 * collect(new Set([3, 1, 2]), toArray()); // => [3, 1, 2]
 * collect([3, 1], teeing({ all: toArray(), sum: summing() })); // => { all: [3, 1], sum: 4 }
 * @see toSet
 * @see head
 * @see sorting
 */
export function toArray<T>(): CallableCollector<T, T[]> {
  const description = leaf({
    shape: { factory: 'toArray' },
    supplier: (): T[] => [],
    accumulator(items, item: T) {
      items.push(item);
      return items;
    },
    combiner: append,
    finisher: (items) => items.slice(),
    characteristics: ['IDENTITY_FINISH'],
  });
  return publish(description);
}

/** `left.push(...right)`, which would overflow the stack on many items. */
export function append<T>(left: T[], right: readonly T[]): T[] {
  for (const item of right) left.push(item);
  return left;
}
