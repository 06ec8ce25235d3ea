import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, finished, publish } from '@foldwise/core/internal';

/**
 * Runs a collector, and then passes its result through a function of yours.
 *
 * Use it to round, format or reshape a result. It stops early when the collector does.
 *
 * @param collector - The collector that takes the items.
 * @param finish - Makes the final result from that collector's result.
 * @returns A collector whose result is what `finish` returns.
 * @example
 * const orders = [{ total: 19.9 }, { total: 5 }];
 * const revenue = collectingAndThen(
 *   summing((order: { total: number }) => order.total),
 *   (sum) => `$${sum.toFixed(2)}`,
 * );
 * collect(orders, revenue); // => '$24.90'
 * @see mapping
 * @see teeing
 */
export function collectingAndThen<T, R, S>(
  collector: AnyCollector<T, R>,
  finish: (result: R) => S,
): CallableCollector<T, S> {
  const inner = adopt('collectingAndThen', collector, 'the first argument');
  checkFunction('collectingAndThen', 'finish', finish);
  return publish(finished(inner, finish));
}
