import type { CallableCollector } from '@foldwise/core';
import { defaultDownstream } from '@foldwise/core/internal';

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
  return defaultDownstream();
}
