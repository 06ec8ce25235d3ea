import type { Block } from '../records/block.js';

/** A longer cell is not cached. */
const MAX_BYTES = 64;
/** A column with more distinct cells gains too little from a table that outgrows the CPU's cache. */
const MAX_ENTRIES = 2 ** 14;

/**
 * The values of a column's cells by their bytes, so that a cell which recurs is converted once. It
 * is a hash table with linear probing. When it fills up it is dropped, and finds nothing from then on.
 */
export class CellCache<T> {
  /** For each slot, the offset of an entry in `entries`, or 0. */
  private slots: Int32Array = new Int32Array(8);
  /** From offset 1, each entry: its hash, its value's index, and the words of its key. */
  private entries: Int32Array = new Int32Array(32);
  private end = 1;
  private values: T[] = [];
  private isDropped = false;
  /** The words of the key that `get` has written after `end`, or 0 if it wrote none. */
  private keyWords = 0;

  /** The value of a cell with the same bytes, if one was added. */
  get(block: Block, cell: number): T | undefined {
    const start = block.start(cell);
    const length = block.end(cell) - start;
    this.keyWords = 0;
    if (this.isDropped || length > MAX_BYTES) return undefined;

    // The key is written where a new entry would have it. Its first word has the length and quoting.
    const { entries, slots } = this;
    const { view } = block;
    const key = this.end + 2;
    let hash = (entries[key] = 2 * length + (block.isQuoted(cell) ? 1 : 0));
    let words = 1;
    for (let at = 0; at < length; at += 4) {
      const excess = Math.max(0, at + 4 - length);
      const word = view.getInt32(start + at, true) << (8 * excess);
      entries[key + words++] = word;
      hash = Math.imul(hash ^ word, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b) >>> 8;

    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      let same = 0;
      while (same < words && entries[entry + 2 + same] === entries[key + same]) same++;
      if (same === words) return this.values[entries[entry + 1]];
    }
    entries[this.end] = hash;
    this.keyWords = words;
    return undefined;
  }

  /** Keeps the value of the cell that `get` has just failed to find, and returns it. */
  add(value: T): T {
    if (this.keyWords === 0) return value;
    if (this.values.length === MAX_ENTRIES) {
      this.isDropped = true;
      [this.slots, this.entries, this.values] = [new Int32Array(0), new Int32Array(0), []];
      return value;
    }
    this.entries[this.end + 1] = this.values.push(value) - 1;
    this.insert(this.end);
    this.end += 2 + this.keyWords;

    if (this.end + 3 + MAX_BYTES / 4 > this.entries.length) {
      const { entries } = this;
      this.entries = new Int32Array(2 * entries.length);
      this.entries.set(entries);
    }
    if (4 * this.values.length > this.slots.length) {
      const { slots } = this;
      this.slots = new Int32Array(2 * slots.length);
      for (const entry of slots) if (entry !== 0) this.insert(entry);
    }
    return value;
  }

  private insert(entry: number): void {
    const { slots } = this;
    let slot = this.entries[entry] & (slots.length - 1);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = entry;
  }
}
