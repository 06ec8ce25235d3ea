import { badArgument, checkKey, type Given, isRecord, ownKeys, show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, builtIn, sideBySide } from '@foldwise/core/internal';
import { namesSetting } from '../shape-settings.js';
import { fillIn } from '../teeing/named.js';
import type { ResultOf } from '../teeing/teeing.js';
import { groupedInto } from './group-results.js';

const FACTORY = 'groupingToRows';

/** The intersection with `{}` makes an editor show the fields, and not this name. */
type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * Groups the items by one or more keys, into an array of plain objects, as SQL's GROUP BY does.
 *
 * There is a row for each combination of keys, in first-seen order. A row has the keys' fields and
 * then the columns', except that JavaScript puts names that are integers first. Keys compare as in
 * `groupingBy`, and `null` is a key like any other.
 *
 * @param keys - For each field to group by, a function that gives it. There must be at least one.
 * @param columns - For each other field, a collector of the group's items. No key may have its name.
 * @returns A collector of rows, ready for `JSON.stringify`, a table or a chart.
 * @example
 * const sales = [
 *   { shop: 'north', amount: 30 },
 *   { shop: 'south', amount: 5 },
 *   { shop: 'north', amount: 12 },
 * ];
 * collect(
 *   sales,
 *   groupingToRows(
 *     { shop: (sale) => sale.shop },
 *     { orders: counting(), total: summing((sale) => sale.amount) },
 *   ),
 * );
 * // => [{ shop: 'north', orders: 2, total: 42 }, { shop: 'south', orders: 1, total: 5 }]
 * @see groupingToObject
 * @see groupingBy
 * @see teeing
 */
export function groupingToRows<
  T,
  K extends Record<string, unknown>,
  C extends Record<string, AnyCollector<T, unknown>>,
>(
  keys: { [N in keyof K]: (item: T) => K[N] } & Record<string, (item: T) => unknown>,
  columns: C,
): CallableCollector<T, Given<Flat<K & { -readonly [N in keyof C]: ResultOf<C[N]> }>>[]>;
export function groupingToRows<T>(
  keys: Record<PropertyKey, (item: T) => unknown>,
  columns: Record<PropertyKey, AnyCollector<T, unknown>>,
): CallableCollector<T, object[]> {
  checkFields(keys, columns);
  const [keyNames, names] = [ownKeys(keys), ownKeys(columns)];
  const getters = keyNames.map((name) => keys[name]);
  const parts = names.map((name) => adopt(FACTORY, columns[name], `column ${show(name)}`));
  const template = { ...keys, ...columns };

  // A group's key is the array of its fields or, where there is only one, that field.
  const isSingle = getters.length === 1;
  const key = isSingle ? getters[0] : getters;
  const rows = groupedInto(FACTORY, key, sideBySide(parts), (table, resultAt) =>
    table.keys.map((each, slot) => {
      const fields = isSingle ? [each] : (each as unknown[]).map(withoutNegativeZero);
      return fillIn(fillIn({ ...template }, keyNames, fields), names, resultAt(slot));
    }),
  );

  const settings = { keys: namesSetting(keyNames), names: namesSetting(names) };
  const shape = { factory: FACTORY, settings, parts: parts.map((part) => part.shape) };
  return builtIn({ ...rows, shape });
}

function checkFields(keys: unknown, columns: unknown): void {
  if (!isRecord(keys) || ownKeys(keys).length === 0) {
    const advice = 'Name each key, as in { shop: (sale) => sale.shop }.';
    throw badArgument(FACTORY, 'keys', 'a record of one or more functions', keys, advice);
  }
  if (!isRecord(columns)) {
    const advice = 'Name each column, as in { orders: counting() }.';
    throw badArgument(FACTORY, 'columns', 'a record of collectors', columns, advice);
  }
  for (const name of ownKeys(keys)) {
    checkKey(FACTORY, `key ${show(name)}`, keys[name], 'The keys come first, then the columns.');
    if (Object.hasOwn(columns, name)) {
      throw new TypeError(`${FACTORY}: ${show(name)} names both a key and a column. Rename one.`);
    }
  }
}

/** As in a `Map`, the group of 0 and -0 is called 0. */
function withoutNegativeZero(field: unknown): unknown {
  return field === 0 ? 0 : field;
}
