import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, finished, publish } from '@foldwise/core/internal';

/**
 * `finish` of the collector's result. Stops early when the collector does.
 *
 * @example
 * collect([3, 9, 4], collectingAndThen(greatest(2), ([first, second]) => first - second)); // => 5
 */
export function collectingAndThen<T, R, S>(
  collector: AnyCollector<T, R>,
  finish: (result: R) => S,
): CallableCollector<T, S> {
  const inner = adopt('collectingAndThen', collector, 'the first argument');
  checkFunction('collectingAndThen', 'finish', finish);
  return publish(finished(inner, finish));
}
