// A binary heap of entries in an array, with the worst at its root.

import { compareKeys, type Ranking } from '../orders/ranking.js';

// A class, since the engine would move every later object literal to its slow, old space once it
// had seen those of one large heap live long.
export class Entry<T> {
  /** In a queue, the entry behind this one. */
  next: Entry<T> | undefined;

  /** `index` is the item's position in the input. */
  constructor(
    public key: unknown,
    public item: T,
    public index: number,
  ) {}
}

/** Negative if `a` is the better entry. Of two with equal keys, that is the earlier. */
export function compareEntries<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): number {
  return compareKeys(ranking, a.key, b.key) || a.index - b.index;
}

export function isBetter<T>(a: Entry<T>, b: Entry<T>, ranking: Ranking<T>): boolean {
  return compareEntries(a, b, ranking) < 0;
}

// Both of these compare first and move afterwards, so a comparator that throws loses no entry.

/** Adds an entry to the tree. */
export function rise<T>(tree: Entry<T>[], entry: Entry<T>, ranking: Ranking<T>): void {
  let target = tree.length;
  while (target > 0 && isBetter(tree[parentOf(target)], entry, ranking)) target = parentOf(target);
  for (let i = tree.length; i > target; i = parentOf(i)) tree[i] = tree[parentOf(i)];
  tree[target] = entry;
}

/**
 * Puts an entry in the place of the root, in a tree of `length` entries. Most entries belong near
 * the bottom, so the search goes down first, at one comparison a level, and then back up.
 */
export function sink<T>(
  tree: Entry<T>[],
  entry: Entry<T>,
  length: number,
  ranking: Ranking<T>,
): void {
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
