import type { CsvSchema } from '@foldwise/csv';
import {
  blocksFrom,
  checkSchema,
  type CsvOptions,
  dialectOf,
  encodingOf,
  readFile,
  type ReadOptions,
  readRows,
  reporterOf,
  rowsOf,
  Table,
} from '@foldwise/csv/internal';
import { type Plan, planOf } from './plan.js';
import { type CsvRange, targetOf } from './range.js';
import { SchemaRecords, UnendedRecord } from './schema-records.js';
import { checkUnchanged, isSameFile } from './stamp.js';
import { TextFile } from './text-file.js';

const READER = 'readCsv';

/**
 * Reads typed rows from a CSV file, or from a range of it. It reads a block at a time,
 * synchronously, converts only the declared columns, and closes the file on an early stop.
 *
 * A cell that is not of its type, or that could be read in two ways, is an error that gives the
 * file, the line, the column and the remedy. The rows and the first error are the same however the
 * file is split. For a gzipped file or a pipe, use `streamCsv`.
 *
 * @param pathOrRange - A file's path or URL, or one of the ranges from `splitCsv(path, schema)`.
 * @param schema - The columns to read, from `csvSchema`.
 * @param options - `onBadRow(error)` is called in the place of throwing, and the row is left out.
 * @returns The rows, each a new plain object. They can be read again.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('sales.csv', 'shop,amount\nnorth,20\nsouth,5\nnorth,10\n');
 * const sales = csvSchema({ shop: 'text', amount: 'number' });
 * collect(readCsv('sales.csv', sales), groupingBy((sale) => sale.shop, summing((sale) => sale.amount)));
 * // => Map { 'north' => 30, 'south' => 5 }
 *
 * @see csvSchema
 * @see splitCsv
 * @see streamCsv
 */
export function readCsv<Row>(
  pathOrRange: string | URL | CsvRange,
  schema: CsvSchema<Row>,
  options: ReadOptions = {},
): Iterable<Row> {
  const { path, range } = targetOf(READER, 'splitCsv', pathOrRange);
  const checked = checkSchema(READER, schema);
  const report = reporterOf(READER, options);
  const plan = range && planOf(READER, range, checked);

  return rowsOf(function* () {
    const file = TextFile.open(READER, path, encodingOf(READER, checked.options.encoding));
    try {
      if (!range || !plan)
        return yield* blocksFrom(file.chunks(), readFile<Row>(file, checked, report));
      checkIsPlanned(file, range);
      const encoding = { name: file.encoding, markLength: file.markLength };
      const table = Table.ofPart(file, checked, { ...plan, encoding });
      const chunks = file.chunks(plan.offset, endOfRows(file, range, plan, checked.options));
      yield* blocksFrom(chunks, readRows<Row>(table, report));
    } finally {
      file.close();
    }
  });
}

/** A plan holds only for the file that was split, or for a copy of it. */
function checkIsPlanned(file: TextFile, range: CsvRange): void {
  checkUnchanged(file, range);
  if (isSameFile(file, range)) return;
  throw new Error(
    `${READER}: the range was cut from ${range.stamp?.path}, and ${file.path} is no copy of it. ` +
      'Split each file by itself.',
  );
}

/** The end of a range, or else of its last record, if the file has grown in the middle of that. */
function endOfRows(file: TextFile, { end }: CsvRange, plan: Plan, options: CsvOptions): number {
  if (!plan.isLast || end === file.size) return end;
  const records = new SchemaRecords(file, dialectOf(plan.format.layout.delimiter, options));
  try {
    let { offset } = plan;
    while (offset < end) offset = records.endOfBlock(offset, end);
    return offset;
  } catch (error) {
    if (error instanceof UnendedRecord) return file.size;
    throw error;
  }
}
