import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, characteristicsWhere, override } from '@foldwise/core/internal';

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
  const { finisher, characteristics } = inner;
  return override(inner, {
    finisher: (state) => finish(finisher(state)),
    characteristics: characteristicsWhere(
      (name) => name !== 'IDENTITY_FINISH' && characteristics.has(name),
    ),
  });
}
