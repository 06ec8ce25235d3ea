import { KeyEncoder } from './key-encoder.js';
import { mix, TripleTable } from './triple-table.js';

/** The slots of composite keys, found by their encodings. A key costs a few integers, and no object. */
export class CompositeTable {
  readonly encoder: KeyEncoder;
  /** The slots of the commonest keys, such as `[shop, year]`, by the codes of their two members. */
  readonly #pairs = new TripleTable();
  /** For every other key, its slot and then its encoding. */
  #entries = new Int32Array(16);
  #end = 0;
  /** Where each entry starts, by its hash and by how many earlier entries have that hash. */
  readonly #starts = new TripleTable();

  constructor(factory: string) {
    this.encoder = new KeyEncoder(factory);
  }

  /** The slot of the key. A new key takes the slot `next`, unless that is -1. */
  slotOf(key: object, next: number): number {
    if (isPair(key)) return this.slotOfPair(key[0], key[1], next);
    this.encoder.encode(key, next >= 0);
    const hash = this.#hash();
    for (let collisions = 0; ; collisions++) {
      const start = this.#starts.get(hash, collisions, 0);
      if (start < 0) return next < 0 ? next : this.#add(hash, collisions, next);
      if (this.#isEncodedAt(start + 1)) return this.#entries[start];
    }
  }

  /** `slotOf`, for the pair of these members. */
  slotOfPair(first: unknown, second: unknown, next: number): number {
    const { encoder } = this;
    const pairs = this.#pairs;
    const a = encoder.codeOf(first, next >= 0);
    const b = encoder.codeOf(second, next >= 0);
    const slot = pairs.get(a, b, 0);
    return slot >= 0 || next < 0 ? slot : pairs.add(a, b, 0, next);
  }

  /** Forgets the key that was added last. */
  dropLast(key: object): void {
    const { encoder } = this;
    const starts = this.#starts;
    if (isPair(key)) {
      return this.#pairs.dropLast(encoder.codeOf(key[0], false), encoder.codeOf(key[1], false), 0);
    }
    encoder.encode(key, false);
    const hash = this.#hash();
    let collisions = 0;
    while (starts.get(hash, collisions + 1, 0) >= 0) collisions++;
    this.#end = starts.get(hash, collisions, 0);
    starts.dropLast(hash, collisions, 0);
  }

  // The rest is about the key that was encoded last.

  #hash(): number {
    const { codes, length } = this.encoder;
    let hash = 0;
    for (let i = 0; i < length; i++) hash = mix(hash, codes[i]);
    return hash;
  }

  /** No encoding is the beginning of another, so the lengths need no comparing. */
  #isEncodedAt(at: number): boolean {
    const entries = this.#entries;
    const { codes, length } = this.encoder;
    for (let i = 0; i < length; i++) if (entries[at + i] !== codes[i]) return false;
    return true;
  }

  #add(hash: number, collisions: number, slot: number): number {
    const { codes, length } = this.encoder;
    const start = this.#end;
    this.#end += 1 + length;
    if (this.#end > this.#entries.length) {
      const entries = new Int32Array(2 * this.#end);
      entries.set(this.#entries);
      this.#entries = entries;
    }
    this.#entries[start] = slot;
    for (let i = 0; i < length; i++) this.#entries[start + 1 + i] = codes[i];
    this.#starts.add(hash, collisions, 0, start);
    return slot;
  }
}

/** An array of two members that are no objects. */
type Pair = readonly [unknown, unknown];

export function isPair(key: unknown): key is Pair {
  return (
    Array.isArray(key) &&
    key.length === 2 &&
    typeof key[0] !== 'object' &&
    typeof key[1] !== 'object'
  );
}
