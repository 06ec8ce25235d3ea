// A composite key is encoded as integers, such that two keys have one encoding exactly when they are
// equal by value. The two low bits of an integer say what the rest of it is.

import { checkDepth, isComposite, isRecord, ownKeys } from '@foldwise/checks';
import { Lookup } from './lookup.js';

/** The rest is the value itself. */
const INTEGER = 0;
/** The rest is the number that the value was given when it was first seen. */
const NUMBERED = 1;
/** The rest is its length, and its members follow. */
const ARRAY = 2;
/** The rest is its size, and each name follows with its member. */
const RECORD = 3;

// No length and no number is negative, so these encode nothing else.
/** Its time follows, in two halves. It is an `ARRAY` of length -1. */
const DATE = -2;
const INVALID_DATE = -6;
/** A value that was never numbered, and so is in no key that is held. It is `NUMBERED` -1. */
const UNKNOWN = -3;

/** Encodes one key at a time. */
export class KeyEncoder {
  /** The last key's encoding is the first `length` of these. */
  readonly codes: number[] = [];
  length = 0;
  /** Whether some key has had an instance of a class in it. */
  hasInstances = false;
  readonly #numbers: Lookup;
  #mayBeKept = false;
  readonly #factory: string;

  /** `factory` is the one to blame for a bad key. */
  constructor(factory: string) {
    this.#numbers = new Lookup(factory);
    this.#factory = factory;
  }

  /** A key that is only looked for leaves nothing behind: its values need no numbers. */
  encode(key: object, mayBeKept: boolean): void {
    this.#mayBeKept = mayBeKept;
    this.length = this.#encodeComposite(key, 0, 0);
  }

  /** The one integer that encodes a value that is not composite. */
  codeOf(value: unknown, mayBeKept: boolean): number {
    if (typeof value === 'number' && (value << 2) >> 2 === value) return (value << 2) | INTEGER;
    return this.#numbers.get(value) ?? (mayBeKept ? this.#number(value) : UNKNOWN);
  }

  // Each of these writes from `at` on, and returns where it ended.

  #encodeComposite(key: object, at: number, depth: number): number {
    checkDepth(this.#factory, depth);
    if (!Array.isArray(key)) {
      return isRecord(key) ? this.#encodeRecord(key, at, depth) : this.#encodeDate(key as Date, at);
    }
    this.codes[at++] = (key.length << 2) | ARRAY;
    for (let i = 0; i < key.length; i++) at = this.#encodeMember(key[i], at, depth);
    return at;
  }

  #encodeRecord(record: Record<PropertyKey, unknown>, at: number, depth: number): number {
    const names = ownKeys(record);
    const codeOf = (name: PropertyKey): number => this.codeOf(name, this.#mayBeKept);
    // Any fixed order of the names will do, and that of their codes is most often theirs already.
    const codes = names.map(codeOf);
    if (codes.some((code, i) => i > 0 && code < codes[i - 1])) {
      names.sort((a, b) => codeOf(a) - codeOf(b));
      codes.sort((a, b) => a - b);
    }
    this.codes[at++] = (names.length << 2) | RECORD;
    for (let i = 0; i < names.length; i++) {
      this.codes[at++] = codes[i];
      at = this.#encodeMember(record[names[i]], at, depth);
    }
    return at;
  }

  #encodeDate(date: Date, at: number): number {
    const time = date.getTime();
    this.codes[at++] = Number.isNaN(time) ? INVALID_DATE : DATE;
    this.codes[at++] = Math.floor(time / 2 ** 30) | 0;
    this.codes[at++] = time & (2 ** 30 - 1);
    return at;
  }

  #encodeMember(member: unknown, at: number, depth: number): number {
    if (typeof member === 'object' && member !== null) {
      if (isComposite(member)) return this.#encodeComposite(member, at, depth + 1);
      this.hasInstances = true;
    }
    this.codes[at] = this.codeOf(member, this.#mayBeKept);
    return at + 1;
  }

  #number(value: unknown): number {
    const numbers = this.#numbers;
    return numbers.add(value, (numbers.map.size << 2) | NUMBERED);
  }
}
