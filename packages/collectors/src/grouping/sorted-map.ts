import { bisect } from '@foldwise/checks';
import { putInMap } from '@foldwise/core/internal';
import type { Keyed } from '../orders/keyed.js';
import { checkedKey, compareKeys, type Ordering } from '../orders/ordering.js';
import { ValueMap } from './value-map.js';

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

// Not a private field: in Vue, `this` is a proxy of the map, which has none of those.
const SORTED = Symbol('sorted');

interface Sorted<K, V> {
  readonly rows: readonly Row<K, V>[];
  readonly ordering: Ordering<K>;
}

export class SortedValueMap<K, V> extends ValueMap<K, V> implements SortedMap<K, V> {
  declare private readonly [SORTED]: Sorted<K, V>;

  /** `rows` are sorted by `ranking`. */
  constructor(rows: readonly Row<K, V>[], ordering: Ordering<K>) {
    super();
    Object.defineProperty(this, SORTED, { value: { rows, ordering } });
    for (const { item, value } of rows) putInMap(ordering.factory, this, item, value);
  }

  firstEntry(): [K, V] | undefined {
    return entryOf(this, this[SORTED].rows[0]);
  }

  lastEntry(): [K, V] | undefined {
    return entryOf(this, this[SORTED].rows.at(-1));
  }

  floorEntry(key: K): [K, V] | undefined {
    const sorted = this[SORTED];
    return entryOf(this, sorted.rows[countBefore(sorted, key, true) - 1]);
  }

  ceilingEntry(key: K): [K, V] | undefined {
    const sorted = this[SORTED];
    return entryOf(this, sorted.rows[countBefore(sorted, key)]);
  }

  range(from: K, to: K): SortedMap<K, V> {
    const sorted = this[SORTED];
    const rows = sorted.rows.slice(countBefore(sorted, from), countBefore(sorted, to));
    return new SortedValueMap(rows, sorted.ordering);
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
}

/** The value comes through `get`, so that a reactive map gives a reactive value. */
function entryOf<K, V>(map: Map<K, V>, row: Row<K, V> | undefined): [K, V] | undefined {
  return row && [row.item, map.get(row.item) as V];
}

/** How many rows come before `key`. */
function countBefore<K>({ rows, ordering }: Sorted<K, unknown>, key: K, withTies = false): number {
  const sought = checkedKey(ordering, key);
  return bisect(rows.length, (i) => {
    const outcome = compareKeys(ordering, rows[i].key, sought);
    return outcome < 0 || (withTies && outcome === 0);
  });
}

function readOnly(): TypeError {
  return new TypeError(
    'groupingBySorted: the result is read-only. To add groups that have no items, use groupingBy ' +
      'with { include }. For a copy that you can change, use ' +
      'collect(result, toMap(([key]) => key, ([, value]) => value)).',
  );
}
