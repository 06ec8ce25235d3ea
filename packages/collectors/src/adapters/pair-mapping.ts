import { checkFunction, identity } from '@foldwise/checks';
import { type AnyCollector, type CallableCollector, Collector } from '@foldwise/core';
import { combine, keeping, SKIP, wireStage } from '@foldwise/core/internal';
import type { Staged } from '@foldwise/core/internal';
import { downstreamOf, stagedCodec } from './downstream.js';

/** The items at both ends, from which a merge makes the pair across the seam. */
interface Neighbours<T> extends Staged {
  ends: { readonly first: T; last: T } | undefined;
}

/**
 * Gives `map` of each pair of neighbours to `downstream`, or else to an array. Fewer than two items
 * make no pair. Stops early when `downstream` does.
 *
 * @example
 * collect([1, 4, 9], pairMapping((previous, next) => next - previous)); // => [3, 5]
 */
export function pairMapping<T, U>(map: (previous: T, next: T) => U): CallableCollector<T, U[]>;
export function pairMapping<T, U, R>(
  map: (previous: T, next: T) => U,
  downstream: AnyCollector<U, R>,
): CallableCollector<T, R>;
export function pairMapping<T, U>(
  map: (previous: T, next: T) => U,
  downstream?: AnyCollector<U, unknown>,
): CallableCollector<T, unknown> {
  checkFunction('pairMapping', 'map', map);
  const inner = downstreamOf('pairMapping', downstream);
  const { isDone } = inner;

  function advance(state: Neighbours<T>, item: T): U | typeof SKIP {
    const pair = state.ends ? map(state.ends.last, item) : SKIP;
    (state.ends ??= { first: item, last: item }).last = item;
    return pair;
  }

  return Collector.of({
    supplier: (): Neighbours<T> => ({ ends: undefined, inner: inner.supplier() }),
    accumulator: wireStage(identity, advance, inner),
    combiner(left, right) {
      if (!left.ends) return right;
      if (!right.ends || isDone?.(left.inner)) return left;
      const withSeam: unknown = inner.accumulator(
        left.inner,
        map(left.ends.last, right.ends.first),
      );
      left.inner = combine(inner, withSeam, right.inner);
      left.ends.last = right.ends.last;
      return left;
    },
    finisher: (state) => inner.finisher(state.inner),
    isDone: isDone && ((state) => isDone(state.inner)),
    codec: stagedCodec<Neighbours<T>>(inner),
    characteristics: keeping(inner, ['SEQUENTIAL']),
  });
}
