import type { Keyed } from '../orders/keyed.js';
import { compareKeys, type Ordering } from '../orders/ordering.js';
import { NO_THRESHOLD, offer, type Selection } from './selection.js';

interface Entry<T> {
  key: unknown;
  item: T;
  /** How many items were admitted before this one. */
  arrival: number;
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
 *
 * Sorted input, such as the latest n of a log, would be the worst case. But a sorted array is a heap
 * already. So while each item beats the last, it takes the place of the root, and the next entry
 * becomes the root. The first item out of order rotates the root back to index 0, once.
 */
export class BoundedHeap<T> implements Selection<T> {
  threshold = NO_THRESHOLD;
  // Not `#private`: the law checker must see into a state.
  private entries: Entry<T>[] = [];
  private root = 0;
  private isSorted = true;
  private arrivals = 0;

  constructor(
    private readonly n: number,
    private readonly ordering: Ordering<never>,
  ) {}

  admit(key: unknown, item: T): void {
    const { n } = this;
    if (n === 0) return;
    if (this.isSorted && !this.beatsAll(key)) this.endSorted();
    const { entries } = this;
    const entry = entries.length < n ? this.addLeaf(key) : this.replaceRoot(key);
    entry.key = key;
    entry.item = item;
    entry.arrival = this.arrivals++;
    if (entries.length === n) this.threshold = entries[this.root].key;
  }

  /** Offers items in the order given, as if they came after those offered so far. */
  offerAll(keyed: readonly Keyed<T>[]): this {
    for (const { key, item } of keyed) offer(this.ordering, this, key, item);
    return this;
  }

  /** The items held, best first. Later items overwrite these entries. */
  sorted(): Keyed<T>[] {
    return this.entries.slice().sort((a, b) => (this.beats(a, b) ? -1 : 1));
  }

  /** While the entries are sorted, the best lies just before the root. */
  private beatsAll(key: unknown): boolean {
    const { entries, root } = this;
    return entries.length === 0 || this.overtakes(key, entries[(root || entries.length) - 1]);
  }

  private endSorted(): void {
    const { entries, root } = this;
    if (root > 0) this.entries = entries.slice(root).concat(entries.slice(0, root));
    this.root = 0;
    this.isSorted = false;
  }

  /** A new entry, sifted up to the place of `key`. */
  private addLeaf(key: unknown): Entry<T> {
    const { entries } = this;
    let place = entries.length;
    while (!this.isSorted && place > 0 && !this.overtakes(key, entries[parentOf(place)])) {
      place = parentOf(place);
    }

    const entry = { key, item: undefined as T, arrival: 0 };
    let hole = entries.push(entry) - 1;
    for (; hole > place; hole = parentOf(hole)) entries[hole] = entries[parentOf(hole)];
    return (entries[place] = entry);
  }

  /**
   * The root's entry, sifted down to the place of `key`. That goes from the bottom up (Wegener): it
   * follows the worse child to a leaf, at one comparison a level, and climbs back, seldom far.
   */
  private replaceRoot(key: unknown): Entry<T> {
    const { entries, root } = this;
    const entry = entries[root];
    if (this.isSorted) {
      this.root = root + 1 < entries.length ? root + 1 : 0;
      return entry;
    }
    let place = 0;
    for (let left = 1; left < entries.length; left = 2 * place + 1) {
      const right = left + 1;
      place = right < entries.length && this.beats(entries[left], entries[right]) ? right : left;
    }
    while (place > 0 && !this.overtakes(key, entries[place])) place = parentOf(place);

    // Each entry on the path moves up a level.
    for (let rising = entry; place >= 0; place = parentOf(place)) {
      const displaced = entries[place];
      entries[place] = rising;
      rising = displaced;
    }
    return entry;
  }

  /** A comparator gets the later item first, as in a sort, so one that never gives 0 works too. */
  private beats(a: Entry<T>, b: Entry<T>): boolean {
    return a.arrival > b.arrival ? this.overtakes(a.key, b) : !this.overtakes(b.key, a);
  }

  /** Whether the key of a later item beats an entry. A tie does not. */
  private overtakes(key: unknown, earlier: Entry<T>): boolean {
    return compareKeys(this.ordering, key, earlier.key) < 0;
  }
}

/** The root's parent is -1. */
function parentOf(index: number): number {
  return (index - 1) >> 1;
}
