/** The finds for each key held after which a lookup is hot, and worth a cache. */
const HOT = 4;
const MAX_CACHED_INTEGER = 1 << 20;

/**
 * A `Map` that only grows, and reads faster. Once it is hot, string keys are cached in a
 * dictionary and small integers in an array. A lookup whose keys seldom come again, or that is
 * one of very many small ones, never pays for either.
 */
export class Lookup<V> {
  /** Every entry. */
  readonly map = new Map<unknown, V>();
  #strings: Record<string, V | undefined> | undefined;
  #integers: (V | undefined)[] | undefined;
  /** How often `map` has had a key that was asked for. */
  #finds = 0;

  get(key: unknown): V | undefined {
    let value: V | undefined;
    if (typeof key === 'string') {
      if (this.#strings !== undefined) value = this.#strings[key];
    } else if (isIndex(key) && this.#integers !== undefined && key < this.#integers.length) {
      value = this.#integers[key];
    }
    return value ?? this.#getAndCache(key);
  }

  /** Adds a key that is not yet here. */
  add(key: unknown, value: V): V {
    this.map.set(key, value);
    return value;
  }

  #getAndCache(key: unknown): V | undefined {
    const { map } = this;
    const value = map.get(key);
    if (value === undefined || ++this.#finds < HOT * map.size + 128) return value;
    if (typeof key === 'string') {
      (this.#strings ??= Object.create(null) as Record<string, V>)[key] = value;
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
