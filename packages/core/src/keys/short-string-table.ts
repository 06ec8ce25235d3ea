import { TripleTable } from './triple-table.js';

const MAX_LENGTH = 12;

/**
 * A hash table from short Latin-1 strings to numbers, with the characters in the bucket itself. In
 * a table too large for the processor's cache, a search then waits for memory once, where a `Map`
 * waits for a bucket, an entry and a string.
 */
export class ShortStringTable {
  readonly #table = new TripleTable();
  /** The string that was packed last, four characters to an integer. */
  readonly #words = new Int32Array(3);

  /** The value of the string, or -1. */
  get(key: string): number {
    const words = this.#words;
    return this.#pack(key) ? this.#table.get(words[0], words[1], words[2]) : -1;
  }

  /** Adds a string that is not yet here, unless it is too long or has other characters. */
  add(key: string, value: number): void {
    const words = this.#words;
    if (this.#pack(key)) this.#table.add(words[0], words[1], words[2], value);
  }

  /** Whether the string fits. Zeros pad it, so it must have no NUL of its own. */
  #pack(key: string): boolean {
    if (key.length > MAX_LENGTH) return false;
    for (let start = 0; start < MAX_LENGTH; start += 4) {
      let word = 0;
      for (let i = start; i < start + 4 && i < key.length; i++) {
        const code = key.charCodeAt(i);
        if (code === 0 || code > 0xff) return false;
        word = (word << 8) | code;
      }
      this.#words[start >> 2] = word;
    }
    return true;
  }
}
