import type { AnyCollector } from '@foldwise/core';
import { codecAround, downstreamOf, finish } from '@foldwise/core/internal';
import { builtInGatherer, checkSize } from './built-in.js';
import type { CallableGatherer } from './gatherer.js';

interface Window {
  count: number;
  inner: unknown;
}

/**
 * Cuts the items into batches of `n`, and gives a result for each as soon as it is full. The last
 * batch may be shorter. It holds the collector's state for one batch, and not the items.
 *
 * @param n - How many items make a batch: an integer from 1.
 * @param collector - What to make of each batch. It defaults to `toArray()`.
 * @returns A gatherer, for `gathering`, for a stream's `gather`, or to call on an iterable.
 *
 * @example
 * stream([1, 2, 3, 4, 5]).gather(windowFixed(2)).toArray(); // => [[1, 2], [3, 4], [5]]
 * stream([1, 2, 3, 4, 5]).gather(windowFixed(2, summing())).toArray(); // => [3, 7, 5]
 *
 * @see windowSliding
 * @see windowBy
 * @see gathering
 */
export function windowFixed<T>(n: number): CallableGatherer<T, T[]>;
export function windowFixed<T, R>(n: number, collector: AnyCollector<T, R>): CallableGatherer<T, R>;
export function windowFixed<T>(
  n: number,
  collector?: AnyCollector<T, unknown>,
): CallableGatherer<T, unknown> {
  checkSize('windowFixed', n);
  const inner = downstreamOf('windowFixed', collector, 'collector');
  const { isDone } = inner;

  /** Starts the next window, and gives the result of this one. */
  function close(window: Window): unknown {
    const full = window.inner;
    window.inner = inner.supplier();
    window.count = 0;
    return finish(inner, full);
  }

  return builtInGatherer<T, Window, unknown>({
    shape: { factory: 'windowFixed', settings: { n } },
    initializer: () => ({ count: 0, inner: inner.supplier() }),
    collector: inner,
    integrator(window, item, push, add) {
      if (!isDone?.(window.inner)) window.inner = add(window.inner, item);
      if (++window.count === n) push(close(window));
      return window;
    },
    finisher(window, push) {
      if (window.count > 0) push(inner.finisher(window.inner));
    },
    codec: codecAround(inner),
    isPlain: inner.isPlain,
  });
}
