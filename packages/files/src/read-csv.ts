import type { CsvError, CsvSchema } from '@foldwise/csv';
import {
  blockIterable,
  blocksFrom,
  type CheckedSchema,
  checkSchema,
  dialectOf,
  encodingOf,
  readFile,
  type ReadOptions,
  readRows,
  reporterOf,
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

  return blockIterable(function* () {
    const file = TextFile.open(READER, path, encodingOf(READER, checked.options.encoding));
    try {
      if (range && plan) yield* blocksOfRange<Row>(file, range, plan, checked, report);
      else yield* blocksFrom(file.chunks(), readFile<Row>(file, checked, report));
    } finally {
      file.close();
    }
  });
}

function blocksOfRange<Row>(
  file: TextFile,
  range: CsvRange,
  plan: Plan,
  schema: CheckedSchema,
  report: (error: CsvError) => void,
): Iterable<Row[]> {
  checkIsPlanned(file, range);
  const { format, offset, isLast } = plan;
  const records = new SchemaRecords(file, dialectOf(format.layout.delimiter, schema.options));
  const end =
    isLast && range.end < file.size ? endOfRecords(records, offset, range.end) : range.end;
  const encoding = { name: file.encoding, markLength: file.markLength };
  const table = Table.ofPart(records.originAt(offset), schema, { format, encoding, isLast });
  return blocksFrom(file.chunks(offset, end), readRows<Row>(table, report));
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

/** Where the records that start before `end` end. A file may have grown in the middle of one. */
function endOfRecords(records: SchemaRecords, start: number, end: number): number {
  try {
    let offset = start;
    while (offset < end) offset = records.endOfBlock(offset, end);
    return offset;
  } catch (error) {
    if (error instanceof UnendedRecord) return records.file.size;
    throw error;
  }
}
