import { type CallableCollector, Collector } from '@foldwise/core';

/**
 * The items, in order.
 *
 * @example
 * collect(new Set([3, 1, 2]), toArray()); // => [3, 1, 2]
 */
export function toArray<T>(): CallableCollector<T, T[]> {
  return Collector.of({
    supplier: (): T[] => [],
    accumulator(items, item: T) {
      items.push(item);
      return items;
    },
    combiner: append,
    finisher: (items) => items.slice(),
    characteristics: ['IDENTITY_FINISH'],
  });
}

/** `left.push(...right)`, which would overflow the stack on many items. */
export function append<T>(left: T[], right: readonly T[]): T[] {
  for (const item of right) left.push(item);
  return left;
}
