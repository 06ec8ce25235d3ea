import { checkSynchronous, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, filtered, publish } from '@foldwise/core/internal';

// Guards and plain tests share one signature. A guard overload placed first would leave the
// downstream's lambdas untyped in the plain case.

/* eslint-disable @typescript-eslint/no-explicit-any -- a guard must narrow its own parameter */
/** The items that pass the test `P`. */
export type Passing<T, P> = P extends (item: any) => item is infer S
  ? S extends T
    ? S
    : T & S
  : T;

/** The items that fail the test `P`. */
export type Failing<T, P> = P extends (item: any) => item is infer S ? Exclude<T, S> : T;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Keeps only the items that pass a test.
 *
 * It equals `downstream(items.filter(test))`, and stops early when `downstream` does.
 *
 * @param test - Says whether to keep an item. A type guard narrows the type of the items kept.
 * @param downstream - Collects the items that pass. By default they go into an array.
 * @returns A collector of the items that pass, or of `downstream`'s result for them.
 * @example
 * const orders = [
 *   { total: 40, paid: true },
 *   { total: 15, paid: false },
 *   { total: 25, paid: true },
 * ];
 * collect(orders, filtering((order) => order.paid, summing((order) => order.total))); // => 65
 * @see matching
 * @see partitioningBy
 * @see mapping
 */
export function filtering<T, P extends (item: T) => boolean>(
  test: P & ((item: T) => boolean),
): CallableCollector<T, Passing<T, P>[]>;
export function filtering<T, P extends (item: T) => boolean, R>(
  test: P & ((item: T) => boolean),
  downstream: AnyCollector<Given<Passing<T, P>>, R>,
): CallableCollector<T, R>;
export function filtering<T>(
  test: (item: T) => boolean,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  checkSynchronous('filtering', 'test', test);
  return publish(filtered(test, downstreamOf('filtering', downstream)));
}
