import { type CallableCollector, Collector } from '@foldwise/core';
import { identity, SKIP, wire } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ranking.js';
import {
  admit,
  compareEntries,
  emptyHeap,
  entriesOf,
  type Entry,
  type Heap,
  offer,
} from './heap.js';

/** The `n` items that rank first, best first, each as `pick` sees its entry. */
export function best<T, U>(
  n: number,
  ranking: Ranking<T>,
  pick: (entry: Entry<T>) => U,
): CallableCollector<T, U[]> {
  return Collector.of({
    supplier: emptyHeap<T>,
    accumulator: accumulatorOf(n, ranking),
    combiner(left, right) {
      for (const { key, item, index } of entriesOf(right)) {
        offer(left, { key, item, index: left.seen + index }, n, ranking);
      }
      left.seen += right.seen;
      return left;
    },
    finisher: (heap) =>
      entriesOf(heap)
        .sort((a, b) => compareEntries(a, b, ranking.compare))
        .map(pick),
  });
}

export function itemOf<T>({ item }: { item: T }): T {
  return item;
}

/** Most items lose to the worst one held, so that one comparison is made where it is fastest. */
function accumulatorOf<T>(n: number, ranking: Ranking<T>): (heap: Heap<T>, item: T) => Heap<T> {
  const { comparator, sign } = ranking;

  if (comparator) {
    const { call, read } = comparator;
    const start = (heap: Heap<T>, item: T): Heap<T> => {
      admit(heap, { key: item, item, index: heap.seen }, n, ranking);
      return counted(heap);
    };
    return wire.relate<T, unknown, Heap<T>>({
      recall: ({ worst }) => (worst === undefined ? SKIP : worst.item),
      relate: call,
      start,
      add: (heap, item, outcome) => (read(outcome) > 0 ? start(heap, item) : counted(heap)),
    });
  }

  const challenge = (heap: Heap<T>, key: unknown, item: T): void => {
    ranking.check(key);
    offer(heap, { key, item, index: heap.seen }, n, ranking);
  };
  return wire.pair(ranking.key, identity, (heap: Heap<T>, key, item: T) => {
    if (!(typeof key === 'number' && key * sign >= heap.bar)) challenge(heap, key, item);
    return counted(heap);
  });
}

function counted<T>(heap: Heap<T>): Heap<T> {
  heap.seen++;
  return heap;
}
