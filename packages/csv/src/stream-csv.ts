import { badArgument, hasMethod } from '@foldwise/checks';
import type { Source } from '@foldwise/core';
import {
  type AsyncBlockIterable,
  BLOCKS,
  closingIterator,
  Reader,
  Reading,
} from '@foldwise/core/internal';
import { checkSchema } from './check-schema.js';
import type { CsvSchema } from './csv-schema.js';
import { asChunk } from './input/chunks.js';
import { Gunzip } from './input/gunzip.js';
import type { Chunk } from './input/input.js';
import { readFile, type ReadOptions, reporterOf } from './reading.js';
import type { RowPull } from './table/read-rows.js';

const READER = 'streamCsv';

/**
 * Reads typed rows from a stream of CSV, such as an upload or a download. It works in any runtime.
 *
 * It unpacks gzip by itself, and an archive that is cut off or damaged is an error. A row comes out
 * as soon as it is whole, unless one of its cells needs a later row to settle its meaning. Leaving
 * the rows early, or an error, closes the source.
 *
 * @param source - Chunks of bytes or of text, cut anywhere: a Node stream, a web `ReadableStream`,
 * or an async or sync iterable.
 * @param schema - The columns to read, from `csvSchema`.
 * @param options - `onBadRow(error)` is called in the place of throwing, and the row is left out.
 * @returns The rows, each a new plain object, for `collectAsync`, `streamAsync` or `for await`.
 *
 * @example
 * const sales = csvSchema({ shop: 'text', amount: 'number' });
 * const upload = new Blob(['shop,amount\nnorth,20\nsouth,5\n']).stream();
 * await collectAsync(streamCsv(upload, sales), summing((sale) => sale.amount)); // => 25
 *
 * @see csvSchema
 * @see readCsv
 * @see parseCsv
 */
export function streamCsv<Row>(
  source: Source<string | Uint8Array>,
  schema: CsvSchema<Row>,
  options: ReadOptions = {},
): AsyncIterable<Row> {
  checkGivesChunks(source);
  // Made at once, so that a Node stream which fails before it is read does not end the process.
  let unused: Reader<unknown> | undefined = new Reader(READER, source);
  const checked = checkSchema(READER, schema);
  const report = reporterOf(READER, options);

  function open<T>(spread: (blocks: AsyncGenerator<Row[]>) => AsyncGenerator<T>): AsyncIterable<T> {
    const reading = new Reading(unused ?? new Reader(READER, source), undefined);
    unused = undefined;
    const steps = readFile<Row>({ reader: READER }, checked, report);
    return closingIterator(reading, spread(blocksFrom(reading, steps)));
  }

  const rows: AsyncBlockIterable<Row> = {
    [BLOCKS]: () => open((blocks) => blocks),
    [Symbol.asyncIterator]: () => open(oneByOne)[Symbol.asyncIterator](),
  };
  return rows;
}

function checkGivesChunks(source: unknown): void {
  const advice =
    asChunk(source) !== undefined
      ? 'Use parseCsv for text or bytes, and readCsv for a path.'
      : hasMethod(source, 'question')
        ? "A readline interface drops the line ends: pass the interface's input."
        : hasMethod(source, 'arrayBuffer')
          ? "Pass a response's body, or a file's stream()."
          : undefined;
  if (advice) throw badArgument(READER, 'the source', 'a stream of chunks', source, advice);
}

async function* blocksFrom<Row>(
  reading: Reading<unknown>,
  steps: RowPull<Row>,
): AsyncGenerator<Row[]> {
  const chunks = new Gunzip(READER, () => nextChunk(reading));
  try {
    for (let step = steps.next(); !step.done;) {
      if (step.value) yield step.value;
      const chunk = step.value ? undefined : await chunks.next();
      // A consumer that has left cut the input short, so its last line is no row.
      if (reading.isInterrupted) return;
      step = steps.next(chunk);
    }
    await reading.close();
  } catch (error) {
    if (!reading.isInterrupted) throw error;
  } finally {
    chunks.close();
  }
}

async function nextChunk(reading: Reading<unknown>): Promise<Chunk | undefined> {
  const items: unknown[] = [];
  await reading.readWhile((item) => items.push(item) === 0);
  if (items.length === 0) return undefined;
  const chunk = asChunk(items[0]);
  if (chunk === undefined) throw badArgument(READER, 'a chunk', 'text or bytes', items[0]);
  return chunk;
}

async function* oneByOne<Row>(blocks: AsyncGenerator<Row[]>): AsyncGenerator<Row> {
  for await (const rows of blocks) for (const row of rows) yield row;
}
