import { checkKey, type Given, isObject } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { decodeState, downstreamOf, encodeState, finish, KeyTable } from '@foldwise/core/internal';
import { builtInGatherer } from './built-in.js';
import type { CallableGatherer } from './gatherer.js';

interface Window<K> {
  readonly key: K;
  /** For a key that is an object, a table in which it has the first slot. */
  readonly table: KeyTable<K> | undefined;
  inner: unknown;
}

interface Windows<K> {
  open: Window<K> | undefined;
}

/** The open window as it is stored. */
type Stored<K> = { readonly key: K; readonly inner: unknown } | null;

/**
 * Gives `[key, result]` for each run of neighbours with equal keys, as soon as the key changes. A
 * key that comes back later starts a new window.
 *
 * Dates, arrays and plain objects compare by value, as in `groupingBy`. It holds the collector's
 * state for one window, and not the items.
 *
 * @param key - Gives the key of an item, such as the minute of a log line.
 * @param collector - What to make of each window. It defaults to `toArray()`.
 * @returns A gatherer, for `gathering`, for a stream's `gather`, or to call on an iterable.
 *
 * @example
 * stream(['09:00:05', '09:00:40', '09:01:10'])
 *   .gather(windowBy((time) => time.slice(0, 5), counting()))
 *   .toArray();
 * // => [['09:00', 2], ['09:01', 1]]
 *
 * @see windowFixed
 * @see groupingBy
 * @see groupRuns
 */
export function windowBy<T, K>(key: (item: T) => K): CallableGatherer<T, [K, T[]]>;
export function windowBy<T, K, R>(
  key: (item: T) => K,
  collector: AnyCollector<Given<T>, R>,
): CallableGatherer<T, [K, R]>;
export function windowBy<T, K>(
  key: (item: T) => K,
  collector?: AnyCollector<T, unknown>,
): CallableGatherer<T, [K, unknown]> {
  checkKey('windowBy', 'key', key);
  const inner = downstreamOf('windowBy', collector, 'collector');
  const { isDone } = inner;
  return builtInGatherer<T, Windows<K>, [K, unknown]>({
    shape: { factory: 'windowBy' },
    initializer: () => ({ open: undefined }),
    collector: inner,
    integrator(windows, item, push, add) {
      const [itemKey, previous] = [key(item), windows.open];
      const window =
        previous && hasKey(previous, itemKey) ? previous : windowOf(itemKey, inner.supplier());
      if (!isDone?.(window.inner)) window.inner = add(window.inner, item);
      windows.open = window;
      if (previous && previous !== window) push([previous.key, finish(inner, previous.inner)]);
      return windows;
    },
    finisher({ open }, push) {
      if (open) push([open.key, inner.finisher(open.inner)]);
    },
    codec: {
      encode: ({ open }): Stored<K> =>
        open ? { key: open.key, inner: encodeState(inner, open.inner) } : null,
      decode(data) {
        const stored = data as Stored<K>;
        return {
          open: stored ? windowOf(stored.key, decodeState(inner, stored.inner)) : undefined,
        };
      },
    },
    isPlain: false,
  });
}

function windowOf<K>(key: K, inner: unknown): Window<K> {
  const table = isObject(key) ? new KeyTable<K>('windowBy') : undefined;
  table?.slotOf(key);
  // As in a `Map`, -0 becomes 0.
  return { key: key === 0 ? (0 as K) : key, table, inner };
}

function hasKey<K>(window: Window<K>, key: K): boolean {
  if (window.table) return window.table.slotOf(key) === 0;
  return window.key === key || Object.is(window.key, key);
}
