import { checkedKey, compareKeys, type Ranking } from '../orders/ranking.js';
import type { Keyed } from '../orders/sort.js';
import { put, ValueMap } from './value-map.js';

/** A read-only `Map` in key order, which can be searched in O(log n): `groupingBySorted`'s result. */
export interface SortedMap<K, V> extends ReadonlyMap<K, V> {
  /** The first entry, or `undefined` if there is none. */
  firstEntry(): [K, V] | undefined;
  /** The last entry, or `undefined` if there is none. */
  lastEntry(): [K, V] | undefined;
  /** The last entry that does not come after `key`, or `undefined`. */
  floorEntry(key: K): [K, V] | undefined;
  /** The first entry that does not come before `key`, or `undefined`. */
  ceilingEntry(key: K): [K, V] | undefined;
  /** The entries from `from` up to, but not including, `to`. */
  range(from: K, to: K): SortedMap<K, V>;
}

/** A group's key as the item, beside its sort key and its result. */
export interface Row<K, V> extends Keyed<K> {
  readonly value: V;
}

export class SortedValueMap<K, V> extends ValueMap<K, V> implements SortedMap<K, V> {
  readonly #rows: readonly Row<K, V>[];
  readonly #ranking: Ranking<K>;

  /** `rows` are sorted by `ranking`. */
  constructor(rows: readonly Row<K, V>[], ranking: Ranking<K>) {
    super();
    this.#rows = rows;
    this.#ranking = ranking;
    for (const { item, value } of rows) put(this, item, value);
  }

  firstEntry(): [K, V] | undefined {
    return this.#entryAt(0);
  }

  lastEntry(): [K, V] | undefined {
    return this.#entryAt(this.#rows.length - 1);
  }

  floorEntry(key: K): [K, V] | undefined {
    return this.#entryAt(this.#countBefore(key, true) - 1);
  }

  ceilingEntry(key: K): [K, V] | undefined {
    return this.#entryAt(this.#countBefore(key));
  }

  range(from: K, to: K): SortedMap<K, V> {
    const rows = this.#rows.slice(this.#countBefore(from), this.#countBefore(to));
    return new SortedValueMap(rows, this.#ranking);
  }

  override set(): never {
    throw readOnly();
  }

  override delete(): never {
    throw readOnly();
  }

  override clear(): never {
    throw readOnly();
  }

  #entryAt(index: number): [K, V] | undefined {
    const row: Row<K, V> | undefined = this.#rows[index];
    return row && [row.item, row.value];
  }

  /** How many rows come before `key`. */
  #countBefore(key: K, withTies = false): number {
    const sought = checkedKey(this.#ranking, key);
    let low = 0;
    let high = this.#rows.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const outcome = compareKeys(this.#ranking, this.#rows[middle].key, sought);
      if (outcome < 0 || (withTies && outcome === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function readOnly(): TypeError {
  return new TypeError('groupingBySorted: the result is read-only. Copy it with new Map(result).');
}
