// What `groupingToRows` and `groupingWithSubtotals` share: their arguments, and the type of a row.

import {
  badArgument,
  checkChoice,
  checkKey,
  checkOptions,
  isRecord,
  ownKeys,
  show,
} from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { adopt, type Description, type Shape, sideBySide } from '@foldwise/core/internal';
import { sortByKey } from '../orders/keyed.js';
import { checkedKey, orderingOf } from '../orders/ordering.js';
import { namesSetting } from '../shape-settings.js';
import type { ResultOf } from '../teeing/teeing.js';

/** For each field of `K`, a function that gives it. */
export type KeyFunctions<T, K> = { [N in keyof K]: (item: T) => K[N] } & Record<
  string,
  (item: T) => unknown
>;

/** The intersection with `{}` makes an editor show the fields, and not this name. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Where the names are known only at run time, any field may be a key or a column. */
export type Row<K, C> = string extends keyof K & keyof C
  ? Record<string, K[keyof K] | ResultOf<C[keyof C]>>
  : Flat<K & { -readonly [N in keyof C]: ResultOf<C[N]> }>;

export interface RowOptions {
  /** Puts the rows in ascending order of their keys, with missing keys last. */
  sorted?: boolean | undefined;
}

export interface Fields<T> {
  readonly keyNames: readonly PropertyKey[];
  readonly keyFunctions: readonly ((item: T) => unknown)[];
  readonly columnNames: readonly PropertyKey[];
  /** Gives an array with the result of each column. */
  readonly columns: Description<T, unknown[]>;
  readonly shape: Shape;
  /** Makes something of each group's key and slot, and gives those in the order of the rows. */
  readonly inOrder: <K, R>(keys: readonly K[], make: (key: K, slot: number) => R) => R[];
}

/** Checks the arguments of `factory`. */
export function fieldsOf<T>(
  factory: string,
  keys: Record<PropertyKey, (item: T) => unknown>,
  columns: Record<PropertyKey, AnyCollector<T, unknown>>,
  options: RowOptions,
): Fields<T> {
  checkFields(factory, keys, columns);
  const [keyNames, columnNames] = [ownKeys(keys), ownKeys(columns)];
  const parts = columnNames.map((name) => adopt(factory, columns[name], `column ${show(name)}`));
  checkOptions(factory, options, ['sorted']);
  const { sorted = false } = options;
  checkChoice(factory, 'sorted', sorted, [true, false]);

  return {
    keyNames,
    keyFunctions: keyNames.map((name) => keys[name]),
    columnNames,
    columns: sideBySide(parts),
    shape: {
      factory,
      settings: { keys: namesSetting(keyNames), names: namesSetting(columnNames) },
      parts: parts.map((part) => part.shape),
    },
    inOrder: (groupKeys, make) =>
      sorted
        ? sortedSlots(factory, groupKeys).map((slot) => make(groupKeys[slot], slot))
        : groupKeys.map(make),
  };
}

function sortedSlots(factory: string, keys: readonly unknown[]): number[] {
  const ordering = orderingOf<unknown>(factory);
  const slots = keys.map((key, slot) => ({ key: checkedKey(ordering, key), item: slot }));
  return sortByKey(slots, ordering).map(({ item }) => item);
}

function checkFields(factory: string, keys: unknown, columns: unknown): void {
  if (!isRecord(keys)) {
    const advice = 'Name each key, as in { shop: (sale) => sale.shop }.';
    throw badArgument(factory, 'keys', 'a record of functions', keys, advice);
  }
  if (!isRecord(columns)) {
    const advice = 'Name each column, as in { orders: counting() }.';
    throw badArgument(factory, 'columns', 'a record of collectors', columns, advice);
  }
  for (const name of ownKeys(keys)) {
    checkKey(factory, `key ${show(name)}`, keys[name], 'The keys come first, then the columns.');
    if (Object.hasOwn(columns, name)) {
      throw new TypeError(`${factory}: ${show(name)} names both a key and a column. Rename one.`);
    }
  }
}
