// Saved sketches hold these hashes, so no bit of one may ever change. The format's page in the
// guide spells the method out.

import { badArgument, checkDepth, isDate, isRecord, symbolKeys } from '@foldwise/checks';

// Each value starts with its type, and each list with its length, so no two keys are encoded alike.
const UNDEFINED = 0;
const NULL = 1;
const FALSE = 2;
const TRUE = 3;
const NUMBER = 4;
const BIGINT = 5;
const STRING = 6;
const DATE = 7;
const ARRAY = 8;
const RECORD = 9;

const QUIET_NAN = 0x7ff80000;
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * An integer of 52 bits, the same on any engine for keys that are equal as groups compare them.
 * Each seed gives unrelated hashes, and so does having none. `factory` is the one to blame.
 */
export function hashOf(factory: string, key: unknown, seed?: number): number {
  const hasher = new Hasher(factory);
  if (seed !== undefined) hasher.number(NUMBER, seed);
  return hasher.key(key, 0).digest();
}

/** Two lanes of 32 bits, each of which is multiplied, rotated and mixed into the other. */
class Hasher {
  private a = 0x243f6a88;
  private b = 0x13198a2e;

  constructor(private readonly factory: string) {}

  key(key: unknown, depth: number): this {
    if (typeof key === 'string') return this.text(STRING, key);
    if (typeof key === 'number') return this.number(NUMBER, key);
    if (typeof key === 'bigint') return this.text(BIGINT, String(key));
    if (typeof key === 'boolean') return this.word(key ? TRUE : FALSE);
    if (key === null || key === undefined) return this.word(key === null ? NULL : UNDEFINED);
    return this.composite(key, depth);
  }

  composite(key: unknown, depth: number): this {
    checkDepth(this.factory, depth);
    if (Array.isArray(key)) {
      this.word(ARRAY).word(key.length);
      for (const member of key) this.key(member, depth + 1);
      return this;
    }
    if (isRecord(key) && symbolKeys(key).length === 0) {
      const names = Object.keys(key).sort();
      this.word(RECORD).word(names.length);
      for (const name of names) this.text(STRING, name).key(key[name], depth + 1);
      return this;
    }
    if (isDate(key)) return this.number(DATE, key.getTime());
    const expected = 'made of primitives, Dates, arrays and plain objects, with no symbol';
    throw badArgument(this.factory, 'a key', expected, key, 'Use an id as the key.');
  }

  number(type: number, x: number): this {
    // The bits of a NaN vary, and adding 0 turns -0 into 0.
    if (Number.isNaN(x)) return this.word(type).word(QUIET_NAN).word(0);
    bits.setFloat64(0, x + 0);
    return this.word(type).word(bits.getInt32(0)).word(bits.getInt32(4));
  }

  text(type: number, text: string): this {
    const { length } = text;
    this.word(type).word(length);
    for (let i = 1; i < length; i += 2) {
      this.word(text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
    }
    return length % 2 === 0 ? this : this.word(text.charCodeAt(length - 1));
  }

  word(word: number): this {
    const a = rotate(Math.imul(this.a ^ word, 0x9e3779b1), 15);
    this.b = rotate(Math.imul(this.b ^ a, 0x85ebca77), 13);
    this.a = (a + this.b) | 0;
    return this;
  }

  /** Three more rounds spread the last word over every bit. */
  digest(): number {
    this.word(0).word(0).word(0);
    return (this.a >>> 0) * 0x100000 + (this.b >>> 12);
  }
}

function rotate(word: number, by: number): number {
  return (word << by) | (word >>> (32 - by));
}
