import { type CallableCollector, Collector } from '@foldwise/core';
import { identity, SKIP, wire } from '@foldwise/core/internal';
import {
  checkRankKey,
  compareKeys,
  type Order,
  outcomeOf,
  type Ranking,
} from '../orders/ranking.js';
import {
  admit,
  compareEntries,
  emptyHeap,
  entriesOf,
  type Entry,
  type Heap,
  offer,
  overtake,
} from './heap.js';

/** The `n` items that rank first, best first, each as `pick` sees its entry. */
export function best<T, U>(
  n: number,
  ranking: Ranking<T>,
  pick: (entry: Entry<T>) => U,
): CallableCollector<T, U[]> {
  return Collector.of({
    supplier: emptyHeap<T>,
    accumulator:
      ranking.comparator && ranking.key === identity
        ? byComparator(n, ranking, ranking.comparator)
        : byKey(n, ranking),
    combiner(left, right) {
      for (const { key, item, index } of entriesOf(right)) {
        offer(left, { key, item, index: left.seen + index }, n, ranking);
      }
      left.seen += right.seen;
      return left;
    },
    finisher: (heap) =>
      entriesOf(heap)
        .sort((a, b) => compareEntries(a, b, ranking))
        .map(pick),
  });
}

export function itemOf<T>({ item }: { item: T }): T {
  return item;
}

// Most items lose to the worst one held, and on sorted input most beat the leader. The accumulators
// settle those two cases in a few lines, which the engine can inline, and pass on the rest.

function byKey<T>(n: number, ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const { sign } = ranking;

  function challenge(heap: Heap<T>, key: unknown, item: T): void {
    checkRankKey(ranking, key);
    if (heap.leader && compareKeys(ranking, key, heap.leader.key) < 0)
      overtake(heap, key, item, ranking);
    else offer(heap, { key, item, index: heap.seen }, n, ranking);
  }

  return wire.pair(ranking.key, identity, (heap: Heap<T>, key, item: T) => {
    if (!(typeof key === 'number' && key * sign >= heap.bar)) challenge(heap, key, item);
    heap.seen++;
    return heap;
  });
}

function byComparator<T>(
  n: number,
  ranking: Ranking<T>,
  comparator: Order<never>,
): (heap: Heap<T>, item: T) => Heap<T> {
  function start(heap: Heap<T>, item: T): Heap<T> {
    offer(heap, { key: item, item, index: heap.seen }, n, ranking);
    heap.seen++;
    return heap;
  }

  return wire.relate<T, unknown, Heap<T>>({
    recall: ({ leader, worst }) => (worst === undefined ? SKIP : (leader ?? worst).item),
    relate: comparator as Order<T>,
    start,
    add(heap, item, outcome) {
      const wins = outcomeOf(ranking, outcome) > 0;
      if (heap.leader === undefined) {
        if (wins) admit(heap, { key: item, item, index: heap.seen }, n, ranking);
      } else if (wins) overtake(heap, item, item, ranking);
      else return start(heap, item);
      heap.seen++;
      return heap;
    },
  });
}
