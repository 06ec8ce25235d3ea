import { identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { wirePair, wireRelate } from '@foldwise/core/internal';
import {
  checkRankKey,
  compareKeys,
  type Order,
  outcomeOf,
  type Ranking,
} from '../orders/ranking.js';
import { Heap } from './heap.js';
import { Entry } from './tree.js';

/** A heap as plain data. */
type Flat<T> = [seen: number, entries: [key: unknown, item: T, index: number][]];

/** The `n` items that rank first, best first, each as `pick` sees its entry. */
export function best<T, U>(
  n: number,
  ranking: Ranking<T>,
  pick: (entry: Entry<T>) => U,
): CallableCollector<T, U[]> {
  const supplier = (): Heap<T> => new Heap(n, ranking);
  const isByComparator = ranking.comparator && ranking.key === identity;
  return Collector.of({
    supplier,
    accumulator: isByComparator ? byComparator(ranking) : byKey(ranking),
    combiner: (left, right) => merge(left, flatten(right)),
    finisher: (heap) => heap.sorted().map(pick),
    codec: { encode: flatten, decode: (data) => merge(supplier(), data as Flat<T>) },
  });
}

function flatten<T>(heap: Heap<T>): Flat<T> {
  return [heap.seen, heap.sorted().map(({ key, item, index }) => [key, item, index])];
}

function merge<T>(heap: Heap<T>, [seen, entries]: Flat<T>): Heap<T> {
  for (const [key, item, index] of entries) heap.offer(key, item, heap.seen + index);
  heap.seen += seen;
  return heap;
}

// Most items lose to the worst one held or, on sorted input, beat the leader. Each accumulator
// settles that in a few lines, which the engine can inline, and leaves the rest to `challenge`.

function byKey<T>(ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const { sign } = ranking;

  function challenge(heap: Heap<T>, key: unknown, item: T): void {
    checkRankKey(ranking, key);
    if (heap.leader && compareKeys(ranking, key, heap.leader.key) < 0) heap.overtake(key, item);
    else heap.offer(key, item, heap.seen);
  }

  return wirePair(ranking.key, identity, (heap: Heap<T>, key, item: T) => {
    const rank = typeof key === 'number' ? key * sign : NaN;
    if (!(rank >= heap.bar)) {
      if (rank < heap.record) heap.overtake(key, item);
      else challenge(heap, key, item);
    }
    heap.seen++;
    return heap;
  });
}

function byComparator<T>(ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const { sign } = ranking;

  /** `outcome` compares the leader, or else the worst, with the item. */
  function challenge(heap: Heap<T>, item: T, outcome: unknown): void {
    const wins = outcomeOf(ranking, outcome) > 0;
    if (!wins) heap.offer(item, item, heap.seen);
    else if (heap.leader) heap.overtake(item, item);
    else heap.admit(new Entry(item, item, heap.seen));
  }

  return wireRelate<T, unknown, Heap<T>>({
    recall: (heap) => heap.rival,
    relate: ranking.comparator as Order<T>,
    start: byKey(ranking),
    add(heap, item, outcome) {
      if (!(typeof outcome === 'number' && outcome * sign <= 0 && heap.leader === undefined))
        challenge(heap, item, outcome);
      heap.seen++;
      return heap;
    },
  });
}
