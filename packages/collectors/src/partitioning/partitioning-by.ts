import { checkSynchronous, type Given, type MissingParenthesesOrTeeing } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, publish, sideBySide } from '@foldwise/core/internal';
import type { Failing, Passing } from '../adapters/filtering.js';

/**
 * Splits the items in two: those that pass a test, and the rest.
 *
 * Each side keeps the input's order. It stops early once both sides are done.
 *
 * @param test - Says whether an item goes to the first side. A type guard narrows both sides, unless
 * they share a `downstream`.
 * @param downstream - Collects each side. By default its items go into an array.
 * @param restDownstream - Collects the second side, in the place of `downstream`.
 * @returns A collector of the pair `[matching, rest]`.
 * @example
 * collect([5, 1, 8, 3], partitioningBy((n) => n < 5)); // => [[1, 3], [5, 8]]
 * collect([5, 1, 8, 3], partitioningBy((n) => n < 5, summing(), counting())); // => [4, 2]
 * @see routing
 * @see filtering
 * @see groupingBy
 */
export function partitioningBy<T, P extends (item: T) => boolean>(
  test: P & ((item: T) => boolean),
): CallableCollector<T, [matching: Passing<T, P>[], rest: Failing<T, P>[]]>;
export function partitioningBy<T, R = MissingParenthesesOrTeeing>(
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
