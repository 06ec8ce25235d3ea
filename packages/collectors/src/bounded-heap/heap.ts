// Holds the best n of the entries that it is offered, at O(log n) comparisons each.
//
// Sorted input is common, and for a binary heap it is the worst case: every entry travels its whole
// height. So an entry that extends a sorted queue, at either end, joins that instead, at O(1).

import { compareKeys, type Ranking } from '../orders/ranking.js';

export interface Entry<T> {
  key: unknown;
  item: T;
  /** The item's position in the input. Of two with equal keys, the earlier is the better. */
  index: number;
  /** In the queue, the entry behind this one. */
  next: Entry<T> | undefined;
}

export interface Heap<T> {
  /** How many items have been seen. */
  seen: number;
  /** How many entries are held. */
  held: number;
  /** Once n entries are held, the one to go next. */
  worst: Entry<T> | undefined;
  /** The worst entry's key times the ranking's sign, or NaN. A number not below it stays out. */
  bar: number;
  /** The best entry, while the queue holds all n and each new item has been the best so far. */
  leader: Entry<T> | undefined;
  /** A binary heap: no entry is worse than its parent. */
  readonly tree: Entry<T>[];
  /** The ends of a queue in which each entry is better than the one in front of it. */
  front: Entry<T> | undefined;
  back: Entry<T> | undefined;
}

export function emptyHeap<T>(): Heap<T> {
  return {
    seen: 0,
    held: 0,
    worst: undefined,
    bar: NaN,
    leader: undefined,
    tree: [],
    front: undefined,
    back: undefined,
  };
}

export function entryOf<T>(key: unknown, item: T, index: number): Entry<T> {
  return { key, item, index, next: undefined };
}

/** Takes in an entry if it is among the best `n`. */
export function offer<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  heap.leader = undefined;
  if (heap.worst ? isBetter(entry, heap.worst, ranking) : n > 0) admit(heap, entry, n, ranking);
}

/** Takes in an entry that is known to be among the best `n`, in the place of the worst. */
export function admit<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  const { tree, front, worst } = heap;
  const isBest = !front || isBetter(entry, heap.back as Entry<T>, ranking);

  if (worst && worst !== front) {
    const length = isBest ? tree.length - 1 : tree.length;
    sink(tree, isBest ? tree[length] : entry, length, ranking);
  } else if (!isBest && !worst && isBetter(front, entry, ranking)) {
    entry.next = front;
    heap.front = entry;
  } else {
    if (!isBest) rise(tree, entry, ranking);
    if (worst) heap.front = worst.next;
  }
  if (isBest) enqueue(heap, entry);
  if (!worst && ++heap.held < n) return;

  const queued = heap.front;
  const isInQueue = queued && (tree.length === 0 || isBetter(tree[0], queued, ranking));
  setWorst(heap, isInQueue ? queued : tree[0], ranking);
  heap.leader = isBest && tree.length === 0 ? entry : undefined;
}

/** Takes in the next item, which beats the leader. The worst entry goes to the back to hold it. */
export function overtake<T>(heap: Heap<T>, key: unknown, item: T, ranking: Ranking<T>): void {
  const entry = heap.front as Entry<T>;
  heap.front = entry.next;
  entry.key = key;
  entry.item = item;
  entry.index = heap.seen;
  entry.next = undefined;
  heap.leader = entry;
  enqueue(heap, entry);
  setWorst(heap, heap.front as Entry<T>, ranking);
}

function enqueue<T>(heap: Heap<T>, entry: Entry<T>): void {
  if (heap.front === undefined) heap.front = entry;
  else (heap.back as Entry<T>).next = entry;
  heap.back = entry;
}

function setWorst<T>(heap: Heap<T>, worst: Entry<T>, ranking: Ranking<T>): void {
  heap.worst = worst;
  heap.bar = typeof worst.key === 'number' && !ranking.comparator ? worst.key * ranking.sign : NaN;
}

/** The entries held, in a new array. */
export function entriesOf<T>({ tree, front }: Heap<T>): Entry<T>[] {
  const entries = tree.slice();
  for (let entry = front; entry; entry = entry.next) entries.push(entry);
  return entries;
}

/** Negative if `a` is the better entry. */
export function compareEntries<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): number {
  return compareKeys(ranking, a.key, b.key) || a.index - b.index;
}

function isBetter<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): boolean {
  return compareEntries(a, b, ranking) < 0;
}

// Both of these compare first and move afterwards, so a comparator that throws loses no entry.

/** Adds an entry to the tree. */
function rise<T>(tree: Entry<T>[], entry: Entry<T>, ranking: Ranking<T>): void {
  let target = tree.length;
  while (target > 0 && isBetter(tree[parentOf(target)], entry, ranking)) target = parentOf(target);
  for (let i = tree.length; i > target; i = parentOf(i)) tree[i] = tree[parentOf(i)];
  tree[target] = entry;
}

/**
 * Puts an entry in the place of the root, in a tree of `length` entries. Most entries belong near
 * the bottom, so the search goes down first, at one comparison a level, and then back up.
 */
function sink<T>(tree: Entry<T>[], entry: Entry<T>, length: number, ranking: Ranking<T>): void {
  let i = 0;
  for (let child = 1; child < length; child = 2 * i + 1) {
    i = child + 1 < length && isBetter(tree[child], tree[child + 1], ranking) ? child + 1 : child;
  }
  while (i > 0 && isBetter(tree[i], entry, ranking)) i = parentOf(i);
  for (; i >= 0; i = parentOf(i)) {
    const displaced = tree[i];
    tree[i] = entry;
    entry = displaced;
  }
  if (tree.length > length) tree.pop();
}

function parentOf(i: number): number {
  return (i - 1) >> 1;
}
