/** The finds for each key held after which a lookup is hot, and worth a cache. */
const HOT = 4;
/** Past this many keys, a `Map` finds strings fresh from a parser faster than a dictionary does. */
const MAX_CACHED_STRINGS = 1 << 15;
const MAX_CACHED_INTEGER = 1 << 20;

/**
 * A `Map` to numbers that reads faster. Once it is hot, string keys are cached in a dictionary and
 * small integers in an array. A lookup whose keys seldom come again, or that is one of very many
 * small ones, never pays for either.
 */
export class Lookup {
  /** Every entry. */
  readonly map = new Map<unknown, number>();
  #strings: Record<string, number | undefined> | undefined;
  #integers: (number | undefined)[] | undefined;
  /** How often `map` has had a key that was asked for. */
  #finds = 0;

  get(key: unknown): number | undefined {
    return this.cached(key) ?? this.#getAndCache(key);
  }

  /** The value, if it is in a cache. This much is small enough to inline. */
  cached(key: unknown): number | undefined {
    if (typeof key === 'string') return this.#strings?.[key];
    return isIndex(key) ? this.#integers?.[key] : undefined;
  }

  /** Adds a key that is not yet here. */
  add(key: unknown, value: number): number {
    if (this.map.set(key, value).size > MAX_CACHED_STRINGS) this.#strings = undefined;
    return value;
  }

  delete(key: unknown): void {
    this.map.delete(key);
    this.#strings = this.#integers = undefined;
    this.#finds = 0;
  }

  #getAndCache(key: unknown): number | undefined {
    const { map } = this;
    const value = map.get(key);
    if (value === undefined || ++this.#finds < HOT * map.size + 128) return value;
    if (typeof key === 'string' && map.size <= MAX_CACHED_STRINGS) {
      (this.#strings ??= Object.create(null) as Record<string, number>)[key] = value;
    } else if (isIndex(key) && key < Math.min(this.#finds, MAX_CACHED_INTEGER)) {
      const integers = (this.#integers ??= []);
      while (integers.length <= key) integers.push(undefined);
      integers[key] = value;
    }
    return value;
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key;
}
