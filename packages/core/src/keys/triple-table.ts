/** A hash table from three integers to a number, with open addressing. An entry costs no object. */
export class TripleTable {
  /** Fours of `a`, `b`, `c` and one more than the value, so that 0 marks a free bucket. */
  #buckets = new Int32Array(4 * 8);
  #size = 0;

  /** The value of the triple, or -1. */
  get(a: number, b: number, c: number): number {
    return this.#buckets[this.#bucketOf(a, b, c) + 3] - 1;
  }

  /** Adds a triple that is not yet here. At most half of the buckets are in use. */
  add(a: number, b: number, c: number, value: number): number {
    if (8 * ++this.#size > this.#buckets.length) this.#grow();
    this.#put(a, b, c, value);
    return value;
  }

  /** Forgets the triple that was added last. No search passes its bucket to reach another. */
  dropLast(a: number, b: number, c: number): void {
    this.#put(a, b, c, -1);
    this.#size--;
  }

  /** Where the bucket starts that has the triple, or else the free one in which it would go. */
  #bucketOf(a: number, b: number, c: number): number {
    const buckets = this.#buckets;
    const mask = buckets.length - 1;
    for (let at = (mix(mix(mix(0, c), b), a) << 2) & mask; ; at = (at + 4) & mask) {
      const isSame = buckets[at] === a && buckets[at + 1] === b && buckets[at + 2] === c;
      if (isSame || buckets[at + 3] === 0) return at;
    }
  }

  #put(a: number, b: number, c: number, value: number): void {
    const buckets = this.#buckets;
    const at = this.#bucketOf(a, b, c);
    buckets[at] = a;
    buckets[at + 1] = b;
    buckets[at + 2] = c;
    buckets[at + 3] = value + 1;
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] !== 0) this.#put(old[at], old[at + 1], old[at + 2], old[at + 3] - 1);
    }
  }
}

/** The hash of some integers, from that of all but the last. */
export function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return product ^ (product >>> 16);
}
