import { type Description, leaf } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ranking.js';
import { itemOf } from '../orders/sort.js';
import { countSetting } from '../shapes.js';
import { enter, entering } from './contest.js';
import { Heap } from './heap.js';

/** The items held, best first, each after its key. */
type Standings<T> = [key: unknown, item: T][];

/** The `n` items that rank first, best first. */
export function best<T>(n: number, ranking: Ranking<T>): Description<T, T[]> {
  const supplier = (): Heap<T> => new Heap(n, ranking);

  function enterAll(heap: Heap<T>, standings: Standings<T>): Heap<T> {
    for (const [key, item] of standings) enter(ranking, heap, key, item);
    return heap;
  }

  return leaf({
    shape: { factory: ranking.factory, settings: { n: countSetting(n), ...ranking.settings } },
    supplier,
    ...entering<T, Heap<T>>(ranking),
    combiner: (left, right) => enterAll(left, standingsOf(right)),
    finisher: (heap) => heap.sorted().map(itemOf),
    codec: { encode: standingsOf, decode: (data) => enterAll(supplier(), data as Standings<T>) },
  });
}

function standingsOf<T>(heap: Heap<T>): Standings<T> {
  return heap.sorted().map(({ key, item }) => [key, item]);
}
