import { type ColumnTable, from } from 'arquero';
import type { Row } from '../rows.js';

/** A table of the columns that a query needs. Making it is timed, since the input is objects. */
export function tableOf(rows: Row[], ...columns: (keyof Row)[]): ColumnTable {
  return from(rows, columns);
}

/** The rows that are left in a table with an `id` column. */
export function rowsIn(table: ColumnTable, rows: Row[]): Row[] {
  return Array.from(table.array('id') as number[], (id) => rows[id]);
}

/** A grouped table's `value` column, by its other columns. */
export function valuesIn(table: ColumnTable): unknown {
  const keys = table.columnNames((name) => name !== 'value');
  const entries = (table.objects() as Record<string, unknown>[]).map(
    (row) => [keys.map((key) => row[key]).join(), row.value] as const,
  );
  return new Map(entries);
}
