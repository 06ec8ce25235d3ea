import { Speller } from './spelling.js';

/**
 * The slots of composite keys: a hash table of their spellings, with open addressing. It is two
 * arrays of integers, so that a key costs no object.
 */
export class CompositeTable {
  readonly speller: Speller;
  /** For each key, its slot and then its spelling. None starts at 0, which so can mean no key. */
  private entries = new Int32Array(16);
  private end = 1;
  /** Pairs of a hash and the start of its entry. At most half are in use. */
  private buckets: Int32Array = new Int32Array(16);
  private size = 0;

  constructor(factory: string) {
    this.speller = new Speller(factory);
  }

  /** The slot of the key, or -1. */
  find(key: object): number {
    this.speller.spell(key, false);
    const start = this.buckets[this.bucketOf(this.hash()) + 1];
    return start === 0 ? -1 : this.entries[start];
  }

  /** The slot of the key, which becomes `next` if it has none. */
  slotOf(key: object, next: number): number {
    this.speller.spell(key, true);
    const hash = this.hash();
    const start = this.buckets[this.bucketOf(hash) + 1];
    return start === 0 ? this.add(hash, next) : this.entries[start];
  }

  /** Forgets the key that was added last. No search passes its bucket to reach another. */
  dropLast(key: object): void {
    this.speller.spell(key, false);
    this.buckets[this.bucketOf(this.hash()) + 1] = 0;
    this.size--;
  }

  // The rest is about the key that was spelt last.

  private hash(): number {
    const { codes, length } = this.speller;
    let hash = 0;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ codes[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash >> 1;
  }

  /** The bucket that has the key, or else the free one where it would go. */
  private bucketOf(hash: number): number {
    const { buckets } = this;
    const mask = buckets.length - 2;
    for (let at = hash & mask; ; at = (at + 2) & mask) {
      const start = buckets[at + 1];
      if (start === 0 || (buckets[at] === hash && this.isSpeltAt(start + 1))) return at;
    }
  }

  /** No spelling is the beginning of another, so the lengths need no comparing. */
  private isSpeltAt(at: number): boolean {
    const { entries } = this;
    const { codes, length } = this.speller;
    for (let i = 0; i < length; i++) if (entries[at + i] !== codes[i]) return false;
    return true;
  }

  private add(hash: number, slot: number): number {
    const { codes, length } = this.speller;
    const start = this.end;
    this.end += 1 + length;
    if (this.end > this.entries.length) {
      const entries = new Int32Array(2 * this.end);
      entries.set(this.entries);
      this.entries = entries;
    }
    this.entries[start] = slot;
    for (let i = 0; i < length; i++) this.entries[start + 1 + i] = codes[i];

    if (4 * ++this.size > this.buckets.length) this.buckets = doubled(this.buckets);
    place(this.buckets, hash, start);
    return slot;
  }
}

function doubled(buckets: Int32Array): Int32Array {
  const larger = new Int32Array(2 * buckets.length);
  for (let at = 0; at < buckets.length; at += 2) {
    if (buckets[at + 1] !== 0) place(larger, buckets[at], buckets[at + 1]);
  }
  return larger;
}

function place(buckets: Int32Array, hash: number, start: number): void {
  const mask = buckets.length - 2;
  let at = hash & mask;
  while (buckets[at + 1] !== 0) at = (at + 2) & mask;
  buckets[at] = hash;
  buckets[at + 1] = start;
}
