import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, characteristicsOf, publish } from '@foldwise/core/internal';

/**
 * The same collector, with the order of items waived: it is `UNORDERED` and `CONCURRENT`, so that
 * runners merge parts as they finish. Ties, and the order of keys and items, may then vary.
 *
 * @example
 * const counts = await collectPartitions([['a', 'b'], ['a']], unordered(countingBy()));
 * counts.get('a'); // => 2
 */
export function unordered<T, R>(collector: AnyCollector<T, R>): CallableCollector<T, R> {
  const inner = adopt('unordered', collector, 'the argument');
  const characteristics = characteristicsOf([...inner.characteristics, 'UNORDERED', 'CONCURRENT']);
  return publish({ ...inner, characteristics });
}
