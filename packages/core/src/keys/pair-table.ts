/** A hash table from pairs of integers to numbers, with open addressing. An entry costs no object. */
export class PairTable {
  /** Threes of `a`, `b` and one more than the value, so that 0 marks a free bucket. */
  #buckets = new Int32Array(3 * 8);
  /** One less than the number of buckets, of which at most half are in use. */
  #mask = 7;
  #size = 0;

  /** The value of the pair, or -1. */
  get(a: number, b: number): number {
    return this.#buckets[this.#bucketOf(a, b) + 2] - 1;
  }

  /** Adds a pair that is not yet here. */
  add(a: number, b: number, value: number): number {
    if (2 * ++this.#size > this.#mask) this.#grow();
    this.#put(a, b, value);
    return value;
  }

  /** Forgets the pair that was added last. No search passes its bucket to reach another. */
  dropLast(a: number, b: number): void {
    this.#put(a, b, -1);
    this.#size--;
  }

  /** Where the bucket starts that has the pair, or else the free one in which it would go. */
  #bucketOf(a: number, b: number): number {
    const buckets = this.#buckets;
    const mask = this.#mask;
    for (let i = mix(mix(0, a), b) & mask; ; i = (i + 1) & mask) {
      const at = 3 * i;
      if ((buckets[at] === a && buckets[at + 1] === b) || buckets[at + 2] === 0) return at;
    }
  }

  #put(a: number, b: number, value: number): void {
    const buckets = this.#buckets;
    const at = this.#bucketOf(a, b);
    buckets[at] = a;
    buckets[at + 1] = b;
    buckets[at + 2] = value + 1;
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = new Int32Array(2 * old.length);
    this.#mask = 2 * this.#mask + 1;
    for (let at = 0; at < old.length; at += 3) {
      if (old[at + 2] !== 0) this.#put(old[at], old[at + 1], old[at + 2] - 1);
    }
  }
}

/** The hash of some integers, from that of all but the last. */
export function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return product ^ (product >>> 16);
}
