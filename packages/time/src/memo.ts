/** Over five years of days. It is a power of two. */
const RECENT = 2048;

/** A cache that grows past this starts again. */
const MAX_ENTRIES = 100_000;

/**
 * Remembers the results of a function of an integer, such as a day. The times in one input lie close
 * together, so most are found in a small array, which is several times as fast as the `Map`.
 */
export class Memo<V> {
  private readonly recent = new Array<Entry<V> | undefined>(RECENT);
  private readonly all = new Map<number, Entry<V>>();

  constructor(private readonly compute: (key: number) => V) {}

  get(key: number): V {
    const entry = this.recent[key & (RECENT - 1)];
    return entry !== undefined && entry.key === key ? entry.value : this.fetch(key);
  }

  private fetch(key: number): V {
    let entry = this.all.get(key);
    if (!entry) {
      if (this.all.size >= MAX_ENTRIES) this.all.clear();
      entry = { key, value: this.compute(key) };
      this.all.set(key, entry);
    }
    this.recent[key & (RECENT - 1)] = entry;
    return entry.value;
  }
}

interface Entry<V> {
  readonly key: number;
  readonly value: V;
}
