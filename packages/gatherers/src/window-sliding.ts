import type { AnyCollector } from '@foldwise/core';
import { downstreamOf, finish } from '@foldwise/core/internal';
import { builtInGatherer, checkSize } from './built-in.js';
import type { CallableGatherer } from './gatherer.js';

/**
 * Gives a result for each run of `n` neighbours, such as a moving average. Fewer than `n` items give
 * none.
 *
 * It holds the last `n` items, and collects each window afresh. So no rounding error builds up, and
 * each item costs `n` steps.
 *
 * @param n - How many items make a window: an integer from 1.
 * @param collector - What to make of each window. It defaults to `toArray()`.
 * @returns A gatherer, for `gathering`, for a stream's `gather`, or to call on an iterable.
 *
 * @example
 * stream([1, 2, 6, 7]).gather(windowSliding(3)).toArray(); // => [[1, 2, 6], [2, 6, 7]]
 * stream([1, 2, 6, 7]).gather(windowSliding(3, averaging())).toArray(); // => [3, 5]
 *
 * @see windowFixed
 * @see running
 * @see pairMapping
 */
export function windowSliding<T>(n: number): CallableGatherer<T, T[]>;
export function windowSliding<T, R>(
  n: number,
  collector: AnyCollector<T, R>,
): CallableGatherer<T, R>;
export function windowSliding<T>(
  n: number,
  collector?: AnyCollector<T, unknown>,
): CallableGatherer<T, unknown> {
  checkSize('windowSliding', n);
  const inner = downstreamOf('windowSliding', collector, 'collector');
  const { isDone } = inner;
  return builtInGatherer<T, T[], unknown>({
    shape: { factory: 'windowSliding', settings: { n } },
    initializer: () => [],
    collector: inner,
    integrator(items, item, push, add) {
      if (items.length === n) items.shift();
      if (items.push(item) < n) return items;
      let state: unknown = inner.supplier();
      for (let i = 0; i < n && !isDone?.(state); i++) state = add(state, items[i]);
      push(finish(inner, state));
      return items;
    },
    isPlain: true,
  });
}
