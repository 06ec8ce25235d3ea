import { append, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn, type Description, finished, sideBySide } from '@foldwise/core/internal';
import { fillIn } from '../teeing/named.js';
import {
  type Fields,
  fieldsOf,
  type Flat,
  type KeyFunctions,
  type Row,
  type RowOptions,
} from './fields.js';
import { groupedInto } from './group-results.js';

const FACTORY = 'groupingWithSubtotals';

/** The result of a group: that of each group within it, by the next key, and then its own columns. */
type Tree = [groups: { key: unknown; tree: Tree }[], results: unknown[]];

/**
 * Groups the items into rows, with subtotals and a grand total, as SQL's GROUP BY ROLLUP does.
 *
 * Each group's rows are followed by its subtotal, and the grand total is last. A row's `level` says
 * how many keys it has. It lacks the others, so a subtotal is never confused with a key of `null`.
 *
 * Every total is collected from the items themselves, so it is right for any collector, such as a
 * median or a count of distinct values. A key is computed once for each item, and each column takes
 * the item once for each level.
 *
 * @param keys - For each field to group by, from the outermost, a function that gives it.
 * JavaScript puts names that are integers first.
 * @param columns - For each other field, a collector of the group's items. The names must differ
 * from those of the keys, and from `level`.
 * @param options - With `sorted`, groups are in ascending order of their keys, and missing keys come
 * last. By default they are in first-seen order.
 * @returns A collector of rows. With no items, there is only the grand total.
 * @example
 * const sales = [
 *   { shop: 'north', year: 2023, amount: 30 },
 *   { shop: 'north', year: 2024, amount: 12 },
 * ];
 * collect(
 *   sales,
 *   groupingWithSubtotals(
 *     { shop: (sale) => sale.shop, year: (sale) => sale.year },
 *     { total: summing((sale) => sale.amount) },
 *   ),
 * );
 * // => [
 * //   { level: 2, shop: 'north', year: 2023, total: 30 },
 * //   { level: 2, shop: 'north', year: 2024, total: 12 },
 * //   { level: 1, shop: 'north', total: 42 },
 * //   { level: 0, total: 42 },
 * // ]
 * @see groupingToRows
 */
export function groupingWithSubtotals<
  T,
  K extends Record<string, unknown> = Record<never, never>,
  C extends Record<string, AnyCollector<T, unknown>> = Record<string, AnyCollector<T, unknown>>,
>(
  keys: KeyFunctions<T, K>,
  columns: C,
  options?: RowOptions,
): CallableCollector<T, Given<Flat<{ level: number } & Row<Partial<K>, C>>>[]>;
export function groupingWithSubtotals<T>(
  keys: Record<PropertyKey, (item: T) => unknown>,
  columns: Record<PropertyKey, AnyCollector<T, unknown>>,
  options: RowOptions = {},
): CallableCollector<T, object[]> {
  const fields = fieldsOf(FACTORY, keys, columns, options);
  const { keyNames, columnNames, shape } = fields;
  if ([...keyNames, ...columnNames].includes('level')) {
    throw new TypeError(`${FACTORY}: "level" is a field of every row. Rename your key or column.`);
  }
  const template = { ...columns };

  /** `head` has the level and the keys of the tree's own row. */
  function rowsOf([groups, results]: Tree, head: { level: number }): object[] {
    const { level } = head;
    const rows: object[] = [];
    for (const { key, tree } of groups) {
      append(rows, rowsOf(tree, { ...head, level: level + 1, [keyNames[level]]: key }));
    }
    rows.push(fillIn({ ...head, ...template }, columnNames, results));
    return rows;
  }

  return builtIn({ ...finished(treeOf(fields, 0), (tree) => rowsOf(tree, { level: 0 })), shape });
}

/** The columns, beside a grouping by the key of `level` whose groups are such trees in turn. */
function treeOf<T>(fields: Fields<T>, level: number): Description<T, Tree> {
  const { keyFunctions, columns, inOrder } = fields;
  if (level === keyFunctions.length) return finished(columns, (results) => [[], results]);
  const groups = groupedInto(
    FACTORY,
    keyFunctions[level],
    treeOf(fields, level + 1),
    (table, treeAt) => inOrder(table.keys, (key, slot) => ({ key, tree: treeAt(slot) })),
  );
  // The groups come first, so that an item with a bad key is in no total.
  return sideBySide([groups, columns]) as Description<T, Tree>;
}
