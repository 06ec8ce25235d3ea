import type { Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn, byMembers, finished } from '@foldwise/core/internal';
import { fillIn } from '../teeing/named.js';
import { fieldsOf, type KeyFunctions, type Row, type RowOptions } from './fields.js';
import { groupedInto } from './group-results.js';

const FACTORY = 'groupingToRows';

/**
 * Groups the items by their keys, into an array of plain objects, as SQL's GROUP BY does.
 *
 * There is a row for each combination of keys, in first-seen order. A row has the keys' fields and
 * then the columns', except that JavaScript puts names that are integers first. Keys compare as in
 * `groupingBy`, and `null` is a key like any other.
 *
 * @param keys - For each field to group by, a function that gives it. With none, there is always one
 * row, even for no items.
 * @param columns - For each other field, a collector of the group's items. The names must differ
 * from those of the keys.
 * @param options - With `sorted`, the rows are in ascending order of their keys, and missing keys
 * come last.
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
 * @see groupingWithSubtotals
 * @see groupingToObject
 * @see groupingBy
 * @see teeing
 */
export function groupingToRows<
  T,
  K extends Record<string, unknown> = Record<never, never>,
  C extends Record<string, AnyCollector<T, unknown>> = Record<string, AnyCollector<T, unknown>>,
>(
  keys: KeyFunctions<T, K>,
  columns: C,
  options?: RowOptions,
): CallableCollector<T, Given<Row<K, C>>[]>;
export function groupingToRows<T>(
  keys: Record<PropertyKey, (item: T) => unknown>,
  columns: Record<PropertyKey, AnyCollector<T, unknown>>,
  options: RowOptions = {},
): CallableCollector<T, object[]> {
  const fields = fieldsOf(FACTORY, keys, columns, options);
  const { keyNames, keyFunctions, columnNames, shape, inOrder } = fields;
  const template = { ...keys, ...columns };
  const rowOf = (values: unknown[], results: unknown[]): object =>
    fillIn(fillIn({ ...template }, keyNames, values), columnNames, results);

  if (keyNames.length === 0) {
    return builtIn({ ...finished(fields.columns, (results) => [rowOf([], results)]), shape });
  }

  // A group's key is the array of its fields or, where there is only one, that field.
  const isSingle = keyNames.length === 1;
  const key = isSingle ? keyFunctions[0] : byMembers(keyFunctions);
  const rows = groupedInto(FACTORY, key, fields.columns, (table, resultAt) =>
    inOrder(table.keys, (each, slot) =>
      rowOf(isSingle ? [each] : (each as unknown[]).map(withoutNegativeZero), resultAt(slot)),
    ),
  );
  return builtIn({ ...rows, shape });
}

/** As in a `Map`, the group of 0 and -0 is called 0. */
function withoutNegativeZero(field: unknown): unknown {
  return field === 0 ? 0 : field;
}
