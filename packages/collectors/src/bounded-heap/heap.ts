// Holds the best n of the entries that it is offered, at O(log n) comparisons each.
//
// Sorted input is common, and for a binary heap it is the worst case: every entry travels its whole
// height. So an entry that extends a sorted queue, at either end, joins that instead, at O(1).

import { compareKeys, type Ranking } from '../orders/ranking.js';
import {
  addBack,
  addFront,
  back,
  dropFront,
  elementsOf,
  emptyRing,
  front,
  type Ring,
  rotate,
} from './ring.js';

export interface Entry<T> {
  key: unknown;
  item: T;
  /** The item's position in the input. Of two with equal keys, the earlier is the better. */
  index: number;
}

export interface Heap<T> {
  /** How many items have been seen. */
  seen: number;
  /** Once n entries are held, the one to go next. */
  worst: Entry<T> | undefined;
  /** The worst entry's key times the ranking's sign, or NaN. A number not below it stays out. */
  bar: number;
  /** The best entry, while the queue holds all n and each new item has been the best so far. */
  leader: Entry<T> | undefined;
  /** A binary heap: no entry is worse than its parent. */
  readonly tree: Entry<T>[];
  /** Each entry is better than the one in front of it. */
  readonly queue: Ring<Entry<T>>;
}

export function emptyHeap<T>(): Heap<T> {
  return { seen: 0, worst: undefined, bar: NaN, leader: undefined, tree: [], queue: emptyRing() };
}

/** Takes in an entry if it is among the best `n`. */
export function offer<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  heap.leader = undefined;
  if (heap.worst ? isBetter(entry, heap.worst, ranking) : n > 0) admit(heap, entry, n, ranking);
}

/** Takes in an entry that is known to be among the best `n`, in the place of the worst. */
export function admit<T>(heap: Heap<T>, entry: Entry<T>, n: number, ranking: Ranking<T>): void {
  const { tree, queue, worst } = heap;
  const isBest = queue.length === 0 || isBetter(entry, back(queue) as Entry<T>, ranking);

  if (worst && worst !== front(queue)) {
    const length = isBest ? tree.length - 1 : tree.length;
    sink(tree, isBest ? tree[length] : entry, length, ranking);
  } else if (isBest) {
    if (worst) dropFront(queue);
  } else if (!worst && isBetter(front(queue) as Entry<T>, entry, ranking)) {
    addFront(queue, entry);
  } else {
    rise(tree, entry, ranking);
    if (worst) dropFront(queue);
  }
  if (isBest) addBack(queue, entry);
  if (tree.length + queue.length < n) return;

  const queued = front(queue);
  const isInQueue = queued && (tree.length === 0 || isBetter(tree[0], queued, ranking));
  setWorst(heap, isInQueue ? queued : tree[0], ranking);
  heap.leader = isBest && tree.length === 0 ? entry : undefined;
}

/** Takes in the next item, which beats the leader. It moves into the worst entry. */
export function overtake<T>(heap: Heap<T>, key: unknown, item: T, ranking: Ranking<T>): void {
  const entry = heap.worst as Entry<T>;
  entry.key = key;
  entry.item = item;
  entry.index = heap.seen;
  heap.leader = entry;
  setWorst(heap, rotate(heap.queue), ranking);
}

function setWorst<T>(heap: Heap<T>, worst: Entry<T>, ranking: Ranking<T>): void {
  heap.worst = worst;
  heap.bar = typeof worst.key === 'number' && !ranking.comparator ? worst.key * ranking.sign : NaN;
}

/** The entries held, in a new array. */
export function entriesOf<T>({ tree, queue }: Heap<T>): Entry<T>[] {
  return elementsOf(queue).concat(tree);
}

/** Negative if `a` is the better entry. */
export function compareEntries<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): number {
  return compareKeys(ranking, a.key, b.key) || a.index - b.index;
}

function isBetter<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): boolean {
  const outcome = compareKeys(ranking, a.key, b.key);
  return outcome < 0 || (outcome === 0 && a.index < b.index);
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
