// What is stored is a collector's logical state, in a form that never changes. The guide's page on
// the format lists each one.

import type { AnyCollector, CallableCollector, Codec } from '@foldwise/core';
import { adopt, decodeState, encodeState, publish } from '@foldwise/core/internal';
import type { Keyed } from './orders/sort.js';

/** The same collector, but `codec` turns what it would have stored into its stored form. */
export function storedAs<T, R, A>(
  collector: AnyCollector<T, R>,
  { encode, decode }: { encode: (data: A) => unknown; decode: (stored: never) => A },
): CallableCollector<T, R> {
  const inner = adopt('storedAs', collector);
  const codec: Codec<unknown> = {
    encode: (state) => encode(encodeState(inner, state) as A),
    decode: (stored) => decodeState(inner, decode(stored as never)),
  };
  // A spread finds its origin through its supplier, and must find this codec there.
  return publish({ ...inner, supplier: () => inner.supplier(), codec });
}

/** An item that is its own key, as it is under a comparator, is stored only once. */
export type StoredKeyed<T> = [item: T] | [item: T, key: unknown];

export function storedKeyed<T>({ key, item }: Keyed<T>): StoredKeyed<T> {
  return Object.is(key, item) ? [item] : [item, key];
}

export function keyedOf<T>(stored: StoredKeyed<T>): Keyed<T> {
  return { key: stored.length > 1 ? stored[1] : stored[0], item: stored[0] };
}
