import type { Codec } from '@foldwise/core';
import { combine, type Groups } from '@foldwise/core/internal';
import type { Keyed } from '../orders/keyed.js';
import { keyedOf, type StoredKeyed, storedKeyed } from '../orders/stored-keyed.js';
import type { KeepRule } from './keep-rule.js';

/** An item that may be kept, with what is needed to put it back where it was. */
export interface Candidate<T> {
  readonly item: T;
  readonly key: unknown;
  /** How many candidates came before it. */
  index: number;
  /** How many of the other items came before it. */
  offset: number;
}

export interface Limited<T> {
  candidates: number;
  readonly others: T[];
  /** Holds the candidates that are kept so far. */
  inner: unknown;
}

/** A candidate as it is stored: one of its fields, and then its item with the key that ranks it. */
type Kept<T> = [field: unknown, ...StoredKeyed<T>];

/** Stores the other items, and each candidate with its offset. */
export function matchCodec<T>(keep: KeepRule<Candidate<T>>): Codec<Limited<T>> {
  return {
    encode: ({ others, inner }) => ({ others, kept: storedKept(keep.heldIn(inner), 'offset') }),
    decode(data) {
      const { others, kept } = data as { others: T[]; kept: Kept<T>[] };
      return { candidates: kept.length, others, inner: keep.holding(heldOf(kept, 'offset')) };
    },
  };
}

/** Stores each candidate with its key. `supplier` gives the groups that hold them. */
export function perKeyCodec<T>(
  keep: KeepRule<Candidate<T>>,
  supplier: () => Groups<unknown>,
): Codec<Limited<T>> {
  const join = (left: unknown, right: unknown): unknown => combine(keep, left, right);
  return {
    encode({ inner }) {
      const groups = inner as Groups<unknown>;
      const held = groups.table.keys.flatMap((_, slot) => keep.heldIn(groups.stateAt(slot)));
      return storedKept(held, 'key');
    },
    decode(data) {
      const [held, groups] = [heldOf(data as Kept<T>[], 'key'), supplier()];
      for (const each of held) groups.merge(each.item.key, keep.holding([each]), join);
      return { candidates: held.length, others: [], inner: groups };
    },
  };
}

/** They are stored in input order, so that none needs its index. */
function storedKept<T>(held: Keyed<Candidate<T>>[], field: 'key' | 'offset'): Kept<T>[] {
  return held
    .sort((a, b) => a.item.index - b.item.index)
    .map(({ key, item }) => [item[field], ...storedKeyed({ key, item: item.item })]);
}

function heldOf<T>(kept: Kept<T>[], field: 'key' | 'offset'): Keyed<Candidate<T>>[] {
  return kept.map(([value, ...stored], index) => {
    const { key, item } = keyedOf(stored);
    return { key, item: { item, key: undefined, index, offset: 0, [field]: value } };
  });
}
