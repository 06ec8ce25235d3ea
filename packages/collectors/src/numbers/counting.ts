import { type CallableCollector, Collector } from '@foldwise/core';

/**
 * How many items there are, `null` and `undefined` included.
 *
 * @example
 * collect(['a', null, 'b'], counting()); // => 3
 */
export function counting<T>(): CallableCollector<T, number> {
  return Collector.of<T, number>({
    supplier: () => 0,
    accumulator: (count) => count + 1,
    combiner: (left, right) => left + right,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
}
