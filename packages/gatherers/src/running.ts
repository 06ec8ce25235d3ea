import type { AnyCollector } from '@foldwise/core';
import { adopt, codecAround, supplyForSnapshots } from '@foldwise/core/internal';
import { builtInGatherer } from './built-in.js';
import type { CallableGatherer } from './gatherer.js';

/**
 * Gives the collector's result so far after each item, such as a running total.
 *
 * With built-in collectors each result is a snapshot, which later items leave alone. The finisher
 * runs for every item, so a result that grows with the input, such as an array, is slow.
 *
 * @param collector - The collector whose results are given.
 * @returns A gatherer, for `gathering`, for a stream's `gather`, or to call on an iterable.
 *
 * @example
 * stream([100, -30, 45]).gather(running(summing())).toArray(); // => [100, 70, 115]
 *
 * @see windowSliding
 * @see accumulate
 * @see gathering
 */
export function running<T, R>(collector: AnyCollector<T, R>): CallableGatherer<T, R> {
  const inner = adopt('running', collector, 'collector');
  const { isDone, finisher } = inner;
  return builtInGatherer<T, { inner: unknown }, R>({
    shape: { factory: 'running' },
    initializer: () => ({ inner: supplyForSnapshots(inner) }),
    collector: inner,
    integrator(state, item, push, add) {
      if (!isDone?.(state.inner)) state.inner = add(state.inner, item);
      push(finisher(state.inner));
      return state;
    },
    codec: codecAround(inner),
    isPlain: inner.isPlain,
  });
}
