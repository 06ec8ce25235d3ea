import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, characteristicsWhere, publish } from '@foldwise/core/internal';

/**
 * Says that the order of the items does not matter to you, so that parts can merge as they finish.
 *
 * Ties, and the order of keys and items in the result, may then vary from run to run.
 *
 * @param collector - The collector that may take its items in any order.
 * @returns The same collector, marked `UNORDERED` and `CONCURRENT`.
 * @example
 * const logs = [['info', 'error'], ['error']];
 * const levels = await collectPartitions(logs, unordered(countingBy()));
 * levels.get('error'); // => 2
 * @see collectPartitions
 * @see collectParallel
 * @see Characteristic
 */
export function unordered<T, R>(collector: AnyCollector<T, R>): CallableCollector<T, R> {
  const inner = adopt('unordered', collector, 'the argument');
  const characteristics = characteristicsWhere(
    (name) => name === 'UNORDERED' || name === 'CONCURRENT' || inner.characteristics.has(name),
  );
  return publish({ ...inner, characteristics });
}
