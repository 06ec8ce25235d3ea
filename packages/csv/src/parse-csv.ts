import { badArgument } from '@foldwise/checks';
import { checkSchema } from './check-schema.js';
import type { CsvSchema } from './csv-schema.js';
import { asChunk } from './input/chunks.js';
import { blockIterable, blocksFrom, readFile, type ReadOptions, reporterOf } from './reading.js';

const READER = 'parseCsv';

/**
 * Reads typed rows from CSV that is in memory, as text or as bytes. It works in any runtime.
 *
 * A cell that is not of its type, or that could be read in two ways, is an error that gives the
 * line, the column and the remedy. It is thrown when that row is reached.
 *
 * @param input - The text, or its bytes in the schema's encoding.
 * @param schema - The columns to read, from `csvSchema`.
 * @param options - `onBadRow(error)` is called in the place of throwing, and the row is left out.
 * @returns The rows, each a new plain object. They can be read again.
 *
 * @example
 * const sales = csvSchema({ shop: 'text', amount: 'number' });
 * const rows = parseCsv('shop,amount\nnorth,20\nsouth,"$1,200.50"\n', sales);
 * collect(rows, summing((sale) => sale.amount)); // => 1220.5
 *
 * @see csvSchema
 * @see readCsv
 * @see streamCsv
 */
export function parseCsv<Row>(
  input: string | Uint8Array | ArrayBuffer,
  schema: CsvSchema<Row>,
  options: ReadOptions = {},
): Iterable<Row> {
  const chunk = asChunk(input);
  if (chunk === undefined) {
    throw badArgument(READER, 'the input', 'text or bytes', input, 'Use streamCsv for a stream.');
  }
  const checked = checkSchema(READER, schema);
  const report = reporterOf(READER, options);
  return blockIterable(() =>
    blocksFrom([chunk].values(), readFile<Row>({ reader: READER }, checked, report)),
  );
}
