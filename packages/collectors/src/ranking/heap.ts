import { compareKeys, type Ranking } from '../orders/ranking.js';
import { type Contest, NO_RIVAL } from './contest.js';

// A class, since the engine would move every later object literal to its slow, old space once it
// had seen those of one large heap live long.
class Entry<T> {
  /** Of two entries with equal keys, the one with the lower `arrival` is the better. */
  constructor(
    readonly key: unknown,
    readonly item: T,
    readonly arrival: number,
  ) {}
}

/**
 * Holds the best n of the items that it is offered, at O(log n) comparisons each: a binary heap.
 *
 * Invariant: no entry is worse than its parent, so the worst is at the root. Every change compares
 * first and moves afterwards, so a comparator that throws loses no entry.
 */
export class Heap<T> implements Contest<T> {
  /** Once n entries are held, the key of the root, which a new item must beat. */
  rival = NO_RIVAL;
  private readonly entries: Entry<T>[] = [];
  private arrivals = 0;

  constructor(
    private readonly n: number,
    private readonly ranking: Ranking<T>,
  ) {}

  admit(key: unknown, item: T): void {
    if (this.rival !== NO_RIVAL) this.replaceRoot(key, item);
    else if (this.n > 0) this.grow(key, item);
  }

  /** The entries held, best first. */
  sorted(): Entry<T>[] {
    return this.entries.slice().sort((a, b) => this.compare(a, b));
  }

  private replaceRoot(key: unknown, item: T): void {
    const { entries } = this;
    let entry = new Entry(key, item, this.arrivals++);
    // Most entries belong near the bottom, so the search goes down first, at one comparison a
    // level, and then back up.
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      const isRightWorse =
        child + 1 < entries.length && this.compare(entries[child], entries[child + 1]) < 0;
      at = isRightWorse ? child + 1 : child;
    }
    while (at > 0 && this.compare(entries[at], entry) < 0) at = parentOf(at);
    for (; at >= 0; at = parentOf(at)) {
      const displaced = entries[at];
      entries[at] = entry;
      entry = displaced;
    }
    this.rival = entries[0].key;
  }

  private grow(key: unknown, item: T): void {
    const { entries } = this;
    const entry = new Entry(key, item, this.arrivals++);
    let target = entries.length;
    while (target > 0 && this.compare(entries[parentOf(target)], entry) < 0) {
      target = parentOf(target);
    }
    for (let at = entries.length; at > target; at = parentOf(at)) {
      entries[at] = entries[parentOf(at)];
    }
    entries[target] = entry;
    if (entries.length === this.n) this.rival = entries[0].key;
  }

  /** Negative if `a` is the better entry. */
  private compare(a: Entry<T>, b: Entry<T>): number {
    return compareKeys(this.ranking, a.key, b.key) || a.arrival - b.arrival;
  }
}

function parentOf(at: number): number {
  return (at - 1) >> 1;
}
