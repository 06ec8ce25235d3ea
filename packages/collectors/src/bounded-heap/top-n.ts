import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { itemOf } from '../orders/keyed.js';
import type { Ordering } from '../orders/ordering.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../orders/stored-keyed.js';
import { countSetting } from '../shape-settings.js';
import { BoundedHeap } from './bounded-heap.js';
import { offering } from './offering.js';

/** The `n` items that rank first, best first. Its state is a `BoundedHeap`. */
export function topN<T>(n: number, ordering: Ordering<T>): CallableCollector<T, T[]> {
  const supplier = (): BoundedHeap<T> => new BoundedHeap(n, ordering);
  return builtIn<T, BoundedHeap<T>, T[]>({
    shape: { factory: ordering.factory, settings: { n: countSetting(n), ...ordering.settings } },
    supplier,
    ...offering(ordering),
    combiner: (left, right) => left.offerAll(right.sorted()),
    finisher: (heap) => heap.sorted().map(itemOf),
    codec: {
      encode: (heap) => heap.sorted().map(storedKeyed),
      decode: (data) => supplier().offerAll((data as StoredKeyed<T>[]).map(keyedOf)),
    },
  });
}
