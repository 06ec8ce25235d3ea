import { putInMap } from './put-in-map.js';
import { ShortStringTable } from './short-string-table.js';

/** The finds for each key held after which a lookup is hot, and worth a cache. */
const HOT = 2;
/** Past this many keys, a dictionary is slow to find strings that are fresh from a parser. */
const FEW_STRINGS = 32_768;
const MAX_CACHED_INTEGER = 1_048_576;

/**
 * A `Map` to numbers that reads faster. Once it is hot, small integers are cached in an array, and
 * strings in a dictionary or, where there are many, in a table of their characters. A lookup whose
 * keys seldom come again, or that is one of very many small ones, never pays for a cache.
 */
export class Lookup {
  /** Every entry. */
  readonly map = new Map<unknown, number>();
  #fewStrings: Record<string, number | undefined> | undefined;
  #manyStrings: ShortStringTable | undefined;
  #integers: (number | undefined)[] | undefined;
  /** How often `map` has had a key that was asked for. */
  #finds = 0;
  readonly #factory: string;

  /** `factory` is the one to blame for too many keys. */
  constructor(factory: string) {
    this.#factory = factory;
  }

  get(key: unknown): number | undefined {
    return this.cached(key) ?? this.#getAndCache(key);
  }

  /** The value, if it is in the array or the dictionary. This much is small enough to inline. */
  cached(key: unknown): number | undefined {
    if (typeof key === 'string') return this.#fewStrings?.[key];
    return isIndex(key) ? this.#integers?.[key] : undefined;
  }

  /** Adds a key that is not yet here. */
  add(key: unknown, value: number): number {
    putInMap(this.#factory, this.map, key, value);
    if (this.map.size > FEW_STRINGS) this.#fewStrings = undefined;
    return value;
  }

  delete(key: unknown): void {
    this.map.delete(key);
    this.#fewStrings = this.#manyStrings = this.#integers = undefined;
    this.#finds = 0;
  }

  #getAndCache(key: unknown): number | undefined {
    const cached = typeof key === 'string' && this.#manyStrings ? this.#manyStrings.get(key) : -1;
    if (cached >= 0) return cached;
    const value = this.map.get(key);
    if (value !== undefined && ++this.#finds >= HOT * this.map.size + 128) this.#cache(key, value);
    return value;
  }

  #cache(key: unknown, value: number): void {
    if (typeof key === 'string') {
      if (this.map.size > FEW_STRINGS)
        (this.#manyStrings ??= new ShortStringTable()).add(key, value);
      else (this.#fewStrings ??= Object.create(null) as Record<string, number>)[key] = value;
    } else if (isIndex(key) && key < Math.min(this.#finds, MAX_CACHED_INTEGER)) {
      const integers = (this.#integers ??= []);
      while (integers.length <= key) integers.push(undefined);
      integers[key] = value;
    }
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key;
}
