import type { Block } from '../records/block.js';

/** A slot has a tag for the cell's length and quoting, the index of its value, and its bytes. */
const SLOT_WORDS = 8;
const MAX_BYTES = 4 * (SLOT_WORDS - 2);
/** A column with more distinct cells gains nothing from a table that outgrows the CPU's cache. */
const MAX_SLOTS = 2 ** 15;
/** The most slots of all a schema's columns together, which bounds the memory for a wide file. */
const MAX_SLOTS_IN_ALL = 2 ** 20;

/**
 * The values of a column's cells by their bytes, so that a cell which recurs is converted once. It
 * is a hash table with linear probing. Once it is half full it starts again at four times the size,
 * and past the largest size it gives up, and finds nothing from then on.
 */
export class CellCache<T> {
  private slots = new Int32Array(2 * SLOT_WORDS);
  private values: T[] = [];
  /** The empty slot at which the last `get` ended, or -1 if its cell cannot be kept. */
  private vacancy = -1;
  private readonly maxSlots: number;

  constructor(columnCount: number) {
    this.maxSlots = Math.min(MAX_SLOTS, MAX_SLOTS_IN_ALL / columnCount);
  }

  /** The value of a cell with the same bytes, if one was added. */
  get(block: Block, cell: number): T | undefined {
    const { slots } = this;
    const { view } = block;
    const start = block.start(cell);
    const end = block.end(cell);
    if (end - start > MAX_BYTES || slots.length === 0) {
      this.vacancy = -1;
      return undefined;
    }

    const tag = tagOf(block, cell);
    const last = lastWord(view, start, end);
    let hash = Math.imul(last, 0x9e3779b1);
    for (let at = start; at < end - 4; at += 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x9e3779b1);
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b) >>> 8;

    const mask = slots.length - SLOT_WORDS;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT_WORDS) & mask) {
      if (slots[slot] !== tag || slots[slot + 2] !== last) continue;
      let at = start;
      for (let word = slot + 3; at < end - 4 && slots[word] === view.getInt32(at, true); word++) {
        at += 4;
      }
      if (at >= end - 4) return this.values[slots[slot + 1]];
    }
    this.vacancy = slot;
    return undefined;
  }

  /** Keeps the value of the cell that `get` has just failed to find, and returns it. */
  add(block: Block, cell: number, value: T): T {
    const { slots, vacancy } = this;
    if (vacancy < 0) return value;
    const slotCount = slots.length / SLOT_WORDS;
    if (2 * this.values.length >= slotCount) {
      this.slots = new Int32Array(4 * slotCount <= this.maxSlots ? 4 * slots.length : 0);
      this.values = [];
      return value;
    }

    const [start, end] = [block.start(cell), block.end(cell)];
    slots[vacancy] = tagOf(block, cell);
    slots[vacancy + 1] = this.values.push(value) - 1;
    slots[vacancy + 2] = lastWord(block.view, start, end);
    for (let at = start, word = vacancy + 3; at < end - 4; at += 4) {
      slots[word++] = block.view.getInt32(at, true);
    }
    return value;
  }
}

/** Never 0, which marks an empty slot. */
function tagOf(block: Block, cell: number): number {
  return 2 * (block.end(cell) - block.start(cell)) + (block.isQuoted(cell) ? 2 : 1);
}

/** The last four bytes, or all of them if there are fewer. */
function lastWord(view: DataView, start: number, end: number): number {
  if (end - start >= 4) return view.getInt32(end - 4, true);
  return view.getInt32(start, true) & ((1 << (8 * (end - start))) - 1);
}
