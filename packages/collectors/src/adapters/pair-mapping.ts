import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn, calling, codecAround, combine, downstreamOf } from '@foldwise/core/internal';

/** The items at both ends, from which a merge makes the pair across the boundary of two parts. */
interface Neighbours<T> {
  ends: { readonly first: T; last: T } | undefined;
  inner: unknown;
}

/**
 * Makes a value from each item and the one after it, such as the change between two readings.
 *
 * Fewer than two items make no pair. It stops early when `downstream` does.
 *
 * @param map - Makes a value from two neighbours, the earlier one first.
 * @param downstream - Collects those values. By default they go into an array.
 * @returns A collector of one value for each pair, or of `downstream`'s result for them.
 * @example
 * const meter = [{ kwh: 1200 }, { kwh: 1212 }, { kwh: 1230 }];
 * collect(meter, pairMapping((previous, next) => next.kwh - previous.kwh)); // => [12, 18]
 * @see groupRuns
 * @see windowSliding
 * @see running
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
  return builtIn({
    shape: { factory: 'pairMapping', parts: [inner.shape] },
    supplier: (): Neighbours<T> => ({ ends: undefined, inner: inner.supplier() }),
    ...calling([map, inner], (state: Neighbours<T>, item: T, map, pass) => {
      const { ends } = state;
      if (!ends) state.ends = { first: item, last: item };
      else {
        const pair = map(ends.last, item);
        ends.last = item;
        if (!isDone?.(state.inner)) state.inner = pass(state.inner, pair);
      }
      return state;
    }),
    combiner(left, right) {
      if (!left.ends) return right;
      if (!right.ends || isDone?.(left.inner)) return left;
      const across = map(left.ends.last, right.ends.first);
      left.inner = combine(inner, inner.accumulator(left.inner, across), right.inner);
      left.ends.last = right.ends.last;
      return left;
    },
    finisher: (state) => inner.finisher(state.inner),
    isDone: isDone && ((state) => isDone(state.inner)),
    codec: codecAround<Neighbours<T>>(inner),
    isPlain: inner.isPlain,
    characteristics: inner.characteristics.has('SEQUENTIAL') ? ['SEQUENTIAL'] : [],
  });
}
