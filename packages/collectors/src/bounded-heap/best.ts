import { type CallableCollector, Collector } from '@foldwise/core';
import { identity, SKIP, wirePair, wireRelate } from '@foldwise/core/internal';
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
  entryOf,
  type Entry,
  type Heap,
  offer,
  overtake,
} from './heap.js';

/** A heap as a list of entries, with no links between them. */
type Flat<T> = [seen: number, entries: Entry<T>[]];

const flatten = <T>(heap: Heap<T>): Flat<T> => [
  heap.seen,
  entriesOf(heap).map(({ key, item, index }) => entryOf(key, item, index)),
];

/** The `n` items that rank first, best first, each as `pick` sees its entry. */
export function best<T, U>(
  n: number,
  ranking: Ranking<T>,
  pick: (entry: Entry<T>) => U,
): CallableCollector<T, U[]> {
  function merge(left: Heap<T>, [seen, entries]: Flat<T>): Heap<T> {
    for (const { key, item, index } of entries) {
      offer(left, entryOf(key, item, left.seen + index), n, ranking);
    }
    left.seen += seen;
    return left;
  }

  return Collector.of({
    supplier: emptyHeap<T>,
    accumulator:
      ranking.comparator && ranking.key === identity ? byComparator(n, ranking) : byKey(n, ranking),
    combiner: (left, right) => merge(left, flatten(right)),
    finisher: (heap) =>
      entriesOf(heap)
        .sort((a, b) => compareEntries(a, b, ranking))
        .map(pick),
    // A long queue nests too deeply to be cloned.
    codec: { encode: flatten, decode: (data) => merge(emptyHeap(), data as Flat<T>) },
  });
}

export function itemOf<T>({ item }: { item: T }): T {
  return item;
}

// Most items lose to the worst one held. Each accumulator settles that in a few lines, which the
// engine can inline, and calls on the heap for the rest.

function byKey<T>(n: number, ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const { sign } = ranking;

  function challenge(heap: Heap<T>, key: unknown, item: T): void {
    checkRankKey(ranking, key);
    const { leader } = heap;
    if (leader && compareKeys(ranking, key, leader.key) < 0) overtake(heap, key, item, ranking);
    else offer(heap, entryOf(key, item, heap.seen), n, ranking);
  }

  return wirePair(ranking.key, identity, (heap: Heap<T>, key, item: T) => {
    if (!(typeof key === 'number' && key * sign >= heap.bar)) challenge(heap, key, item);
    heap.seen++;
    return heap;
  });
}

function byComparator<T>(n: number, ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const start = byKey(n, ranking);
  return wireRelate<T, unknown, Heap<T>>({
    recall: ({ leader, worst }) => (worst === undefined ? SKIP : (leader ?? worst).item),
    relate: ranking.comparator as Order<T>,
    start,
    add(heap, item, outcome) {
      const wins = outcomeOf(ranking, outcome) > 0;
      if (heap.leader === undefined) {
        if (wins) admit(heap, entryOf(item, item, heap.seen), n, ranking);
      } else if (wins) overtake(heap, item, item, ranking);
      else return start(heap, item);
      heap.seen++;
      return heap;
    },
  });
}
