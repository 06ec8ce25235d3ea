import { Speller } from './key-encoder.js';
import { mix, PairTable } from './pair-table.js';

/** The slots of composite keys, found by their spellings. A key costs a few integers, and no object. */
export class CompositeTable {
  readonly speller: Speller;
  /** The slots of the commonest keys, such as `[shop, year]`, by the codes of their two members. */
  readonly #pairs = new PairTable();
  /** For every other key, its slot and then its spelling. */
  #entries = new Int32Array(16);
  #end = 0;
  /** Where each entry starts, by its hash and by how many earlier entries have that hash. */
  readonly #starts = new PairTable();

  constructor(factory: string) {
    this.speller = new Speller(factory);
  }

  /** The slot of the key. A new key takes the slot `next`, unless that is -1. */
  slotOf(key: object, next: number): number {
    if (isPair(key)) return this.slotOfPair(key, next);
    this.speller.spell(key, next >= 0);
    const hash = this.#hash();
    for (let turn = 0; ; turn++) {
      const start = this.#starts.get(hash, turn);
      if (start < 0) return next < 0 ? next : this.#add(hash, turn, next);
      if (this.#isSpeltAt(start + 1)) return this.#entries[start];
    }
  }

  /** `slotOf`, for a pair. */
  slotOfPair(key: Pair, next: number): number {
    const { speller } = this;
    const pairs = this.#pairs;
    const a = speller.codeOf(key[0], next >= 0);
    const b = speller.codeOf(key[1], next >= 0);
    const slot = pairs.get(a, b);
    return slot >= 0 || next < 0 ? slot : pairs.add(a, b, next);
  }

  /** Forgets the key that was added last. */
  dropLast(key: object): void {
    const { speller } = this;
    const starts = this.#starts;
    if (isPair(key)) {
      return this.#pairs.dropLast(speller.codeOf(key[0], false), speller.codeOf(key[1], false));
    }
    speller.spell(key, false);
    const hash = this.#hash();
    let turn = 0;
    while (starts.get(hash, turn + 1) >= 0) turn++;
    starts.dropLast(hash, turn);
  }

  // The rest is about the key that was spelt last.

  #hash(): number {
    const { codes, length } = this.speller;
    let hash = 0;
    for (let i = 0; i < length; i++) hash = mix(hash, codes[i]);
    return hash;
  }

  /** No spelling is the beginning of another, so the lengths need no comparing. */
  #isSpeltAt(at: number): boolean {
    const entries = this.#entries;
    const { codes, length } = this.speller;
    for (let i = 0; i < length; i++) if (entries[at + i] !== codes[i]) return false;
    return true;
  }

  #add(hash: number, turn: number, slot: number): number {
    const { codes, length } = this.speller;
    const start = this.#end;
    this.#end += 1 + length;
    if (this.#end > this.#entries.length) {
      const entries = new Int32Array(2 * this.#end);
      entries.set(this.#entries);
      this.#entries = entries;
    }
    this.#entries[start] = slot;
    for (let i = 0; i < length; i++) this.#entries[start + 1 + i] = codes[i];
    this.#starts.add(hash, turn, start);
    return slot;
  }
}

/** An array of two members that are no objects. */
export type Pair = readonly [unknown, unknown];

export function isPair(key: unknown): key is Pair {
  return (
    Array.isArray(key) &&
    key.length === 2 &&
    typeof key[0] !== 'object' &&
    typeof key[1] !== 'object'
  );
}
