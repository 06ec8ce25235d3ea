import { type Description, leaf } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ranking.js';
import { itemOf, type Keyed } from '../orders/sort.js';
import { countSetting } from '../shapes.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../stored.js';
import { enter, entering } from './contest.js';
import { Heap } from './heap.js';

/** The `n` items that rank first, best first. */
export function best<T>(n: number, ranking: Ranking<T>): Description<T, T[]> {
  return leaf({
    shape: { factory: ranking.factory, settings: { n: countSetting(n), ...ranking.settings } },
    supplier: () => new Heap(n, ranking),
    ...entering<T, Heap<T>>(ranking),
    combiner: (left, right) => enterAll(ranking, left, right.sorted()),
    finisher: (heap) => heap.sorted().map(itemOf),
    codec: {
      encode: (heap) => heap.sorted().map(storedKeyed),
      decode: (data) => heapOf(n, ranking, (data as StoredKeyed<T>[]).map(keyedOf)),
    },
  });
}

/** The state of `best` after these entries. */
export function heapOf<T>(n: number, ranking: Ranking<T>, entries: Keyed<T>[]): Heap<T> {
  return enterAll(ranking, new Heap(n, ranking), entries);
}

function enterAll<T>(ranking: Ranking<T>, heap: Heap<T>, entries: Keyed<T>[]): Heap<T> {
  for (const { key, item } of entries) enter(ranking, heap, key, item);
  return heap;
}
