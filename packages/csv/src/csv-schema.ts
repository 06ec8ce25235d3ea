import { checkSchema } from './check-schema.js';
import type { CellValues, Column, CsvOptions } from './schema-types.js';

type ValueOf<C> = C extends { readonly type: infer Type }
  ? ValueOf<Type>
  : C extends `${infer Type extends keyof CellValues}?`
    ? CellValues[Type] | null
    : CellValues[C & keyof CellValues];

/** The columns to read from a CSV file, and how the file is written. It is plain data. */
export interface CsvSchema<Row = Record<string, unknown>> {
  readonly columns: { readonly [name: string]: Column };
  readonly options: CsvOptions;
  /** Never present. It carries the type of a row, which `CsvRow` gives. */
  readonly '~row'?: Row;
}

/** The type of the rows that a schema gives, as in `CsvRow<typeof sales>`. */
export type CsvRow<Schema> = Schema extends CsvSchema<infer Row> ? Row : never;

/**
 * Declares the columns to read from a CSV file, and their types. The readers give a plain object
 * for each row, with these columns alone. They find the header, the delimiter, the decimal mark and
 * the order of day and month by themselves, and refuse a cell that could be read in two ways.
 *
 * A type is `text`, `number`, `integer`, `percent`, `boolean`, `date` or `datetime`. With `?` after
 * it, a missing cell gives `null`. Without it, a missing cell is an error.
 *
 * @param columns - For each field of a row, its type, or `{ type, header }`, where `header` is the
 * column's name in the file or its position from 1.
 * @param options - What the file cannot show: `delimiter`, `encoding`, `decimal`, `dateOrder`,
 * `timeZone`, `missing`, `header`, `footerRows`, `quote` and `escape`.
 * @returns A checked schema. It is plain data, so it can be the `params` of a run on threads.
 *
 * @example
 * const sales = csvSchema({ shop: 'text', amount: { type: 'number?', header: 'Amount (EUR)' } });
 * [...parseCsv('Shop;Amount (EUR)\nnorth;1.200,50\nsouth;NA\n', sales)];
 * // => [{ shop: 'north', amount: 1200.5 }, { shop: 'south', amount: null }]
 *
 * @see readCsv
 * @see parseCsv
 * @see streamCsv
 */
export function csvSchema<const Columns extends Record<string, Column>>(
  columns: Columns,
  options: CsvOptions = {},
): CsvSchema<{ -readonly [Name in keyof Columns]: ValueOf<Columns[Name]> }> {
  const checked = checkSchema('csvSchema', { columns, options });
  const copies = Object.entries(columns).map(([name, column]) => [
    name,
    typeof column === 'string' ? column : column.header === undefined ? column.type : { ...column },
  ]);
  return { columns: Object.fromEntries(copies), options: checked.options };
}
