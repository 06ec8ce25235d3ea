import { checkOptions, isRecord } from '@foldwise/checks';
import type { CsvSchema } from '@foldwise/csv';
import { checkSchema, encodingOf } from '@foldwise/csv/internal';
import { checkCsvOptions, layoutOf } from './csv-layout.js';
import { cutForSchema } from './cut-for-schema.js';
import { checkParts, cut, eventLoopTurns } from './cut.js';
import { absolutePath } from './path.js';
import type { CsvRange } from './range.js';
import { TextFile } from './text-file.js';

const SPLITTER = 'splitCsv';

interface BlockOptions {
  headerRows?: number | undefined;
  delimiter?: string | undefined;
  encoding?: string | undefined;
}

/**
 * Cuts a CSV file into byte ranges that end between records, also where a quoted field holds line
 * ends. They are the partitions for a job that calls `readCsv` with the same schema. It reads
 * through the file once, a block at a time.
 *
 * Each range carries a stamp, as from `splitFile`, and what the top of the file settles. A fault in
 * the header is an error here. Any later one is an error when its range is read.
 *
 * @param path - The file's path, or its URL.
 * @param schema - The columns that will be read, from `csvSchema`.
 * @param parts - The most ranges to give. The default is that of `splitFile`.
 * @returns Ranges of about equal size, in order. They are plain data.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('notes.csv', 'id;note\n1;"two\nlines"\n2;one\n');
 * const notes = csvSchema({ id: 'integer' });
 * const ranges = await splitCsv('notes.csv', notes, 2);
 * ranges.map((range) => [...readCsv(range, notes)]); // => [[{ id: 1 }], [{ id: 2 }]]
 *
 * @see readCsv
 * @see splitFile
 * @see collectParallel
 */
export function splitCsv(
  path: string | URL,
  schema: CsvSchema<unknown>,
  parts?: number,
): Promise<CsvRange[]>;
/**
 * With no schema, it cuts ranges for `readCsvBlocks` and a parser of your own.
 *
 * A quote opens a field only at the field's start, so `5" pipe` is text. A quote that is never
 * closed is an error that gives its line.
 *
 * @param path - The file's path, or its URL.
 * @param parts - The most ranges to give. The default is that of `splitFile`.
 * @param options - `headerRows` is how many records every block starts with, 1 by default. Empty
 * lines before the first do not count, and are left out; one after it counts. `delimiter` defaults
 * to the commonest of comma, semicolon, tab and `|` outside quotes, in the last header row or else
 * the first record, unless the records below show another. `encoding` is that of `readLines`.
 * @returns Ranges of about equal size, in order, each with the `delimiter` for the parser.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('notes.csv', 'id;note\n1;"two\nlines"\n2;one\n');
 * const ranges = await splitCsv('notes.csv', 2);
 * ranges.map(({ start, end, delimiter }) => [start, end, delimiter]);
 * // => [[0, 22, ';'], [22, 28, ';']]
 *
 * @see readCsvBlocks
 */
export function splitCsv(
  path: string | URL,
  parts?: number,
  options?: BlockOptions,
): Promise<CsvRange[]>;
export async function splitCsv(
  path: string | URL,
  second?: CsvSchema<unknown> | number,
  third?: BlockOptions | number,
): Promise<CsvRange[]> {
  const schema = isRecord(second) && 'columns' in second && checkSchema(SPLITTER, second);
  const parts = (schema ? third : second) as number | undefined;
  checkParts(SPLITTER, parts);
  const options = schema ? schema.options : checkedOptions(third);

  const encoding = encodingOf(SPLITTER, options.encoding);
  const file = TextFile.open(SPLITTER, absolutePath(SPLITTER, path), encoding);
  try {
    if (schema) return await cutForSchema(file, schema, parts);
    return await cutForBlocks(file, { ...options, encoding }, parts);
  } finally {
    file.close();
  }
}

function checkedOptions(options: unknown = {}): BlockOptions {
  checkOptions(SPLITTER, options, ['headerRows', 'delimiter', 'encoding']);
  checkCsvOptions(SPLITTER, options as BlockOptions);
  return options as BlockOptions;
}

async function cutForBlocks(
  file: TextFile,
  options: BlockOptions,
  parts: number | undefined,
): Promise<CsvRange[]> {
  const { headerRows = 1, encoding } = options;
  const { records, delimiter, bodyStart } = layoutOf(file, options);
  const afterBlock = eventLoopTurns();
  const ranges = await cut(file, parts, async (start, target) => {
    let end = Math.max(start, bodyStart);
    // Even a range whose target is in the header takes a record.
    do {
      end = records.endOfBlock(end, target);
      await afterBlock();
    } while (end < target);
    return end;
  });
  return ranges.map((range) => ({
    ...range,
    delimiter,
    headerRows,
    ...(encoding && { encoding }),
    anchor: { offset: range.start, delimiter },
  }));
}
