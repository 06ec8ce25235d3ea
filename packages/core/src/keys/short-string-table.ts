import { mix } from './pair-table.js';

const MAX_LENGTH = 12;
/** The integers in a bucket: three of characters, and one more than the value, or 0 if it is free. */
const WIDTH = 4;

/**
 * A hash table from short Latin-1 strings to numbers, with open addressing and the characters in
 * the bucket itself. In a table too large for the processor's cache, a search then waits for memory
 * once, where a `Map` waits for a bucket, an entry and a string.
 */
export class ShortStringTable {
  #buckets = new Int32Array(WIDTH * 1024);
  #size = 0;
  /** The string that was packed last, four characters to an integer. */
  readonly #packed = new Int32Array(3);

  get(key: string): number | undefined {
    if (!this.#pack(key)) return undefined;
    const stored = this.#buckets[this.#bucketOf(this.#packed, 0) + 3];
    return stored === 0 ? undefined : stored - 1;
  }

  /** Adds a string that is not yet here, unless it is too long or has other characters. */
  add(key: string, value: number): void {
    if (!this.#pack(key)) return;
    if (2 * WIDTH * ++this.#size > this.#buckets.length) this.#grow();
    this.#put(this.#packed, 0, value + 1);
  }

  /** Whether the string fits. Zeros pad it, so it must have no NUL of its own. */
  #pack(key: string): boolean {
    const { length } = key;
    if (length > MAX_LENGTH) return false;
    for (let word = 0, i = 0; word < 3; word++) {
      let characters = 0;
      for (const end = Math.min(i + 4, length); i < end; i++) {
        const code = key.charCodeAt(i);
        if (code === 0 || code > 0xff) return false;
        characters = (characters << 8) | code;
      }
      this.#packed[word] = characters;
    }
    return true;
  }

  /** Where the bucket starts that has the three `words` from `from`, or else a free one for them. */
  #bucketOf(words: Int32Array, from: number): number {
    const buckets = this.#buckets;
    const mask = buckets.length - 1;
    const a = words[from];
    const b = words[from + 1];
    const c = words[from + 2];
    let at = (mix(mix(mix(mix(0, a), b), c), 0) << 2) & mask;
    while (buckets[at + 3] !== 0) {
      if (buckets[at] === a && buckets[at + 1] === b && buckets[at + 2] === c) break;
      at = (at + WIDTH) & mask;
    }
    return at;
  }

  #put(words: Int32Array, from: number, stored: number): void {
    const at = this.#bucketOf(words, from);
    for (let i = 0; i < 3; i++) this.#buckets[at + i] = words[from + i];
    this.#buckets[at + 3] = stored;
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += WIDTH) {
      if (old[at + 3] !== 0) this.#put(old, at, old[at + 3]);
    }
  }
}
