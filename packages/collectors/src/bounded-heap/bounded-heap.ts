import type { Keyed } from '../orders/keyed.js';
import { compareKeys, type Ordering } from '../orders/ordering.js';
import { NO_THRESHOLD, offer, type Selection } from './threshold.js';

interface Entry<T> extends Keyed<T> {
  /** How many entries were made before this one. */
  readonly arrival: number;
  /** Whether it was the best so far when it arrived, and so beats every earlier entry. */
  isNewBest: boolean;
}

/**
 * The best n of the items that it is offered, in a binary heap with the worst of them at the root.
 *
 * Invariant: every entry beats its parent, where of two equal keys the earlier beats the later.
 * Once n entries are held, the root's key is the threshold. Each change makes all its comparisons
 * before it moves an entry, so a comparator that throws leaves the heap as it was.
 *
 * Cost: an item that does not beat the threshold takes one comparison, and any other O(log n). Of
 * N items in random order, only about n ln(N / n) beat it. Sorting takes O(N log N) time and holds
 * all N items. Quickselect takes O(N) on average, but holds them all too, and is not stable.
 */
export class BoundedHeap<T> implements Selection<T> {
  threshold = NO_THRESHOLD;
  // Not `#private`: the law checker must see into a state.
  private readonly entries: Entry<T>[] = [];
  private best: Entry<T> | undefined;
  private arrivals = 0;

  constructor(
    private readonly n: number,
    private readonly ordering: Ordering<never>,
  ) {}

  admit(key: unknown, item: T): void {
    const { entries, n, best } = this;
    if (n === 0) return;
    const entry = { key, item, arrival: this.arrivals++, isNewBest: false };
    // Input often comes in order. This comparison then makes all the others needless.
    entry.isNewBest = !best || this.beats(entry, best);
    if (entries.length < n) this.push(entry);
    else this.replaceRoot(entry);
    if (entry.isNewBest) this.best = entry;
    if (entries.length === n) this.threshold = entries[0].key;
  }

  /** Offers items in the order given, as if they came after those offered so far. */
  offerAll(keyed: readonly Keyed<T>[]): this {
    for (const { key, item } of keyed) offer(this.ordering, this, key, item);
    return this;
  }

  /** The items held, best first. */
  sorted(): Keyed<T>[] {
    return this.entries.slice().sort((a, b) => (this.beats(a, b) ? -1 : 1));
  }

  /** Adds a leaf, and sifts it up past the entries that beat it. */
  private push(entry: Entry<T>): void {
    const { entries } = this;
    let place = entries.length;
    while (place > 0 && this.beats(entries[parentOf(place)], entry)) place = parentOf(place);

    let hole = entries.push(entry) - 1;
    for (; hole > place; hole = parentOf(hole)) entries[hole] = entries[parentOf(hole)];
    entries[place] = entry;
  }

  /**
   * Sifts down from the bottom up (Wegener): it follows the worse child to a leaf, at one comparison
   * a level, and climbs back to the entry's place, which is seldom far.
   */
  private replaceRoot(entry: Entry<T>): void {
    const { entries } = this;
    let place = 0;
    for (let left = 1; left < entries.length; left = 2 * place + 1) {
      const right = left + 1;
      place = right < entries.length && this.beats(entries[left], entries[right]) ? right : left;
    }
    while (place > 0 && this.beats(entries[place], entry)) place = parentOf(place);

    // Each entry on the path moves up a level, and the root drops out.
    for (let rising = entry; place >= 0; place = parentOf(place)) {
      const displaced = entries[place];
      entries[place] = rising;
      rising = displaced;
    }
  }

  private beats(a: Entry<T>, b: Entry<T>): boolean {
    return a.arrival > b.arrival ? this.overtakes(a, b) : !this.overtakes(b, a);
  }

  /** Whether a later entry beats an earlier one, which takes a strictly better key. */
  private overtakes(later: Entry<T>, earlier: Entry<T>): boolean {
    return later.isNewBest || compareKeys(this.ordering, later.key, earlier.key) < 0;
  }
}

/** The root's parent is -1. */
function parentOf(index: number): number {
  return (index - 1) >> 1;
}
