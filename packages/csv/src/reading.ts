// What the readers share: their arguments, and driving the steps from chunks that need no waiting.

import { checkFunction, checkOptions } from '@foldwise/checks';
import { type BlockIterable, BLOCKS } from '@foldwise/core/internal';
import type { CsvError, Origin } from './errors.js';
import type { Chunk, Pull } from './input/input.js';
import type { CheckedSchema } from './schema-types.js';
import { readRows, type RowPull } from './table/read-rows.js';
import { Table } from './table/table.js';

export interface ReadOptions {
  /**
   * Called in the place of throwing, for a bad cell, a wrong number of cells or a row of totals.
   * That row is left out. Errors of the header, the quoting and the encoding always throw.
   */
  readonly onBadRow?: ((error: CsvError) => void) | undefined;
}

/** What to do with the error of a bad row. */
export function reporterOf(
  reader: string,
  options: ReadOptions,
  otherOptions: readonly string[] = [],
): (error: CsvError) => void {
  checkOptions(reader, options, [...otherOptions, 'onBadRow']);
  const { onBadRow = rethrow } = options;
  checkFunction(reader, 'onBadRow', onBadRow);
  return onBadRow;
}

function rethrow(error: Error): never {
  throw error;
}

/** The rows of a file from its top. */
export function* readFile<Row>(
  origin: Origin,
  schema: CheckedSchema,
  report: (error: CsvError) => void,
): RowPull<Row> {
  yield* readRows<Row>(yield* Table.open(origin, schema), report);
}

/** Feeds chunks to a reader, and gives its blocks of rows. */
export function* blocksFrom<Row>(
  chunks: Iterator<Chunk, void>,
  steps: RowPull<Row>,
): Generator<Row[], void> {
  for (let step = steps.next(); !step.done;) {
    if (step.value) yield step.value;
    step = step.value ? steps.next() : steps.next(chunks.next().value ?? undefined);
  }
}

/** Feeds chunks to a step, and gives its result. */
export function resultFrom<T>(chunks: Iterator<Chunk, void>, steps: Pull<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next(chunks.next().value ?? undefined);
  return step.value;
}

/** Rows that can be read again, and that the runners take a block at a time. */
export function blockIterable<Row>(blocks: () => Iterable<Row[]>): BlockIterable<Row> {
  return {
    [BLOCKS]: blocks,
    *[Symbol.iterator]() {
      for (const rows of blocks()) for (const row of rows) yield row;
    },
  };
}
