// Holds the best n of the entries that it is offered, at O(log n) comparisons each.
//
// Sorted input is common, and for a binary heap it can be the worst case: every entry gets in and
// sinks to the bottom. So an entry that beats the last such one joins a queue instead, at O(1).

import type { Ranking } from '../orders/ranking.js';
import type { Keyed } from '../orders/sort.js';

export interface Entry<T> extends Keyed<T> {
  /** The item's position in the input. Of two with equal keys, the earlier is the better. */
  readonly index: number;
}

export interface Heap<T> {
  /** How many items have been seen. */
  seen: number;
  /** Once n entries are held, the one to go next. */
  worst: Entry<T> | undefined;
  /** The worst entry's key times the ranking's sign, or NaN. A number not below it stays out. */
  bar: number;
  /** A binary heap: no entry is worse than its parent. */
  readonly tree: Entry<T>[];
  /** A queue in which each entry is better than the one before, in a ring of up to n + 1 slots. */
  readonly ring: (Entry<T> | undefined)[];
  ringStart: number;
  ringLength: number;
}

type Compare = Ranking<never>['compare'];

export function emptyHeap<T>(): Heap<T> {
  return { seen: 0, worst: undefined, bar: NaN, tree: [], ring: [], ringStart: 0, ringLength: 0 };
}

/** Takes in an entry if it is among the best `n`. */
export function offer<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  if (!heap.worst || isBetter(entry, heap.worst, ranking.compare)) admit(heap, entry, n, ranking);
}

/** Takes in an entry that is known to be among the best `n`, and drops the worst. */
export function admit<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  const { tree, ring, ringStart, ringLength } = heap;
  const { compare, sign } = ranking;
  const newest = ringLength > 0 ? ring[wrap(ringStart + ringLength - 1, n)] : undefined;
  if (!newest || (ringLength <= n && isBetter(entry, newest, compare))) {
    ring[wrap(ringStart + heap.ringLength++, n)] = entry;
  } else {
    push(tree, entry, compare);
  }

  const excess = tree.length + heap.ringLength - n;
  if (excess < 0) return;
  if (excess > 0 && tree.length > 0 && heap.worst === tree[0]) {
    pop(tree, compare);
  } else if (excess > 0) {
    ring[ringStart] = undefined;
    heap.ringStart = wrap(ringStart + 1, n);
    heap.ringLength--;
  }

  const oldest = heap.ringLength > 0 ? ring[heap.ringStart] : undefined;
  const isInTree = tree.length > 0 && (!oldest || isBetter(oldest, tree[0], compare));
  heap.worst = isInTree ? tree[0] : oldest;
  heap.bar = typeof heap.worst?.key === 'number' ? heap.worst.key * sign : NaN;
}

/** The entries held, in a new array. */
export function entriesOf<T>({ tree, ring, ringStart }: Heap<T>): Entry<T>[] {
  const queue = ring.slice(ringStart).concat(ring.slice(0, ringStart));
  return queue.filter((entry) => entry !== undefined).concat(tree) as Entry<T>[];
}

/** Negative if `a` is the better entry. */
export function compareEntries<T>(a: Entry<T>, b: Entry<T>, compare: Compare): number {
  return compare(a.key, b.key) || a.index - b.index;
}

function isBetter<T>(a: Entry<T>, b: Entry<T>, compare: Compare): boolean {
  return compareEntries(a, b, compare) < 0;
}

function wrap(slot: number, n: number): number {
  return slot > n ? slot - n - 1 : slot;
}

// Both of these compare first and move afterwards, so a comparator that throws loses no entry.

function push<T>(tree: Entry<T>[], entry: Entry<T>, compare: Compare): void {
  let target = tree.length;
  while (target > 0 && isBetter(tree[parentOf(target)], entry, compare)) target = parentOf(target);
  for (let i = tree.length; i > target; i = parentOf(i)) tree[i] = tree[parentOf(i)];
  tree[target] = entry;
}

/** Drops the root. The last entry belongs near the bottom, so its place is sought from there. */
function pop<T>(tree: Entry<T>[], compare: Compare): void {
  const end = tree.length - 1;
  let moving = tree[end];
  let i = 0;
  for (let child = 1; child < end; child = 2 * i + 1) {
    i = child + 1 < end && isBetter(tree[child], tree[child + 1], compare) ? child + 1 : child;
  }
  while (i > 0 && isBetter(tree[i], moving, compare)) i = parentOf(i);
  for (; i >= 0; i = parentOf(i)) {
    const displaced = tree[i];
    tree[i] = moving;
    moving = displaced;
  }
  tree.pop();
}

function parentOf(i: number): number {
  return (i - 1) >> 1;
}
