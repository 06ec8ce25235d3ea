import { SKIP } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ranking.js';
import { compareEntries, Entry, isBetter, rise, sink } from './tree.js';

/**
 * Holds the best n of the items that it is offered, at O(log n) comparisons each.
 *
 * Sorted input is common, and for a binary heap it is the worst case: every entry travels its whole
 * height. So an entry that extends a sorted queue, at either end, joins that instead, at O(1).
 */
export class Heap<T> {
  /** How many items have been seen. */
  seen = 0;
  /** Once n entries are held, the one to go next. */
  worst: Entry<T> | undefined;
  /** The worst entry's key times the ranking's sign, or NaN. A number not below it stays out. */
  bar = NaN;
  /** The best entry, while the queue holds all n and each new item has been the best so far. */
  leader: Entry<T> | undefined;
  /** As `bar`, for the leader. A number below it overtakes. */
  record = NaN;
  /** The item of the leader, or else of the worst: the one that a comparator is given first. */
  rival: T | typeof SKIP = SKIP;
  /** How many more entries there is room for. */
  private room: number;
  /** A binary heap: no entry is worse than its parent. */
  private tree: Entry<T>[] | undefined;
  /** The ends of a queue in which each entry is better than the one in front of it. */
  private front: Entry<T> | undefined;
  private back: Entry<T> | undefined;
  readonly #ranking: Ranking<T>;

  constructor(n: number, ranking: Ranking<T>) {
    this.room = n;
    this.#ranking = ranking;
  }

  /** Takes in an item if it is among the best n. */
  offer(key: unknown, item: T, index: number): void {
    const entry = new Entry(key, item, index);
    if (this.worst ? isBetter(entry, this.worst, this.#ranking) : this.room > 0) this.admit(entry);
    else if (this.leader) this.#note(this.worst);
  }

  /** Takes in an entry that is known to be among the best n, in the place of the worst. */
  admit(entry: Entry<T>): void {
    const { front, worst } = this;
    const ranking = this.#ranking;
    const isBest = !front || isBetter(entry, this.back as Entry<T>, ranking);

    if (worst && worst !== front) {
      const tree = this.tree as Entry<T>[];
      const length = isBest ? tree.length - 1 : tree.length;
      sink(tree, isBest ? tree[length] : entry, length, ranking);
    } else if (!isBest && !worst && isBetter(front, entry, ranking)) {
      entry.next = front;
      this.front = entry;
    } else {
      if (!isBest) rise((this.tree ??= []), entry, ranking);
      if (worst) this.front = worst.next;
    }
    if (isBest) this.#enqueue(entry);
    if (!worst && --this.room > 0) return;

    const root = this.tree?.[0];
    const queued = this.front;
    const next = !root || (queued && isBetter(root, queued, ranking)) ? queued : root;
    this.#note(next, isBest && !root ? entry : undefined);
  }

  /** Takes in the next item, which beats the leader. The worst entry goes to the back to hold it. */
  overtake(key: unknown, item: T): void {
    const entry = this.front as Entry<T>;
    this.front = entry.next;
    entry.key = key;
    entry.item = item;
    entry.index = this.seen;
    entry.next = undefined;
    this.#enqueue(entry);
    this.#note(this.front, entry);
  }

  /** The entries held, best first. */
  sorted(): Entry<T>[] {
    const entries = this.tree?.slice() ?? [];
    for (let entry = this.front; entry; entry = entry.next) entries.push(entry);
    return entries.sort((a, b) => compareEntries(a, b, this.#ranking));
  }

  #enqueue(entry: Entry<T>): void {
    if (this.front === undefined) this.front = entry;
    else (this.back as Entry<T>).next = entry;
    this.back = entry;
  }

  #note(worst: Entry<T> | undefined, leader?: Entry<T>): void {
    const { comparator, sign } = this.#ranking;
    this.worst = worst;
    this.leader = leader;
    this.rival = ((leader ?? worst) as Entry<T>).item;
    this.record = typeof leader?.key === 'number' && !comparator ? leader.key * sign : NaN;
    this.bar = typeof worst?.key === 'number' && !comparator ? worst.key * sign : NaN;
  }
}
