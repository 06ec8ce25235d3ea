import { checkSynchronous, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { publish, sideBySide } from '@foldwise/core/internal';
import { downstreamOf } from '../adapters/downstream.js';
import type { Failing, Passing } from '../adapters/filtering.js';

/**
 * `[matching, rest]`: the items that pass `test` and those that fail it, each in input order.
 *
 * `downstream` collects both sides, unless the second has a `restDownstream`; by default they are
 * arrays. A guard narrows both sides, except for a shared `downstream`. Stops early once both are
 * done.
 *
 * @example
 * collect([5, 1, 8, 3], partitioningBy((n) => n < 5)); // => [[1, 3], [5, 8]]
 * collect([5, 1, 8, 3], partitioningBy((n) => n < 5, summing(), counting())); // => [4, 2]
 */
export function partitioningBy<T, P extends (item: T) => boolean>(
  test: P & ((item: T) => boolean),
): CallableCollector<T, [matching: Passing<T, P>[], rest: Failing<T, P>[]]>;
export function partitioningBy<T, R>(
  test: (item: T) => boolean,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, [matching: R, rest: R]>;
export function partitioningBy<T, P extends (item: T) => boolean, R, S>(
  test: P & ((item: T) => boolean),
  downstream: AnyCollector<Given<Passing<T, P>>, R>,
  restDownstream: AnyCollector<Given<Failing<T, P>>, S>,
): CallableCollector<T, [matching: R, rest: S]>;
export function partitioningBy<T>(
  test: (item: T) => boolean,
  downstream?: AnyCollector<T, unknown>,
  restDownstream = downstream,
): CallableCollector<T, unknown[]> {
  checkSynchronous('partitioningBy', 'test', test);
  const sides = [downstream, restDownstream].map((side) => downstreamOf('partitioningBy', side));
  return publish(sideBySide(sides, { factory: 'partitioningBy' }, [test, always]));
}

export function always(): boolean {
  return true;
}
