import { checkSynchronous, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { filtered, publish } from '@foldwise/core/internal';
import { downstreamOf } from './downstream.js';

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
 * Gives the items that pass `test` to `downstream`, or else to an array. Equals
 * `downstream(items.filter(test))`, and stops early when `downstream` does. A guard narrows.
 *
 * @example
 * collect([1, 2, 3, 4], filtering((n) => n % 2 === 0, summing())); // => 6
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
