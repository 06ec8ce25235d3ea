import {
  type CheckedSchema,
  dialectOf,
  type Format,
  type Pull,
  resultFrom,
  Table,
} from '@foldwise/csv/internal';
import { cut, eventLoopTurns } from './cut.js';
import { hashOf, keyOf, type Plan } from './plan.js';
import type { CsvRange, FileRange } from './range.js';
import { SchemaRecords, UnendedRecord } from './schema-records.js';
import type { TextFile } from './text-file.js';

/**
 * Ranges for `readCsv`. It throws only for a fault at the top of the file. Any later one is left to
 * the reader of its range, so that the first error is the same at any number of parts.
 */
export async function cutForSchema(
  file: TextFile,
  schema: CheckedSchema,
  parts: number | undefined,
): Promise<CsvRange[]> {
  const format = resultFrom(file.chunks(), formatOf(file, schema));
  const { delimiter, bodyLine } = format.layout;
  const dialect = dialectOf(delimiter, schema.options);
  // Titles need not be well quoted, so the way to the rows is counted in lines.
  const bodyStart = new SchemaRecords(file, { ...dialect, hasQuotes: false }).past(bodyLine - 1, 0);
  const records = new SchemaRecords(file, dialect);

  const offsets: number[] = [];
  const afterBlock = eventLoopTurns();
  let offset = Math.max(bodyStart, file.markLength);
  const ranges = await cut(file, parts, async (_, target) => {
    offsets.push(offset);
    try {
      while (target < file.size) {
        offset = records.endOfBlock(offset, target);
        await afterBlock();
        if (offset >= target) return offset;
      }
    } catch (error) {
      if (!(error instanceof UnendedRecord)) throw error;
    }
    return file.size;
  });

  // The reader of the last range looks for the footer, so that range must have all of it.
  const encoding = { name: file.encoding, markLength: file.markLength };
  let last = ranges.length;
  let lacking = schema.options.footerRows ?? 1;
  do {
    last--;
    const table = Table.ofPart(file, schema, { format, encoding, isLast: false });
    lacking -= resultFrom(file.chunks(offsets[last], ranges[last].end), countRows(table, lacking));
  } while (lacking > 0 && last > 0);
  const merged: FileRange[] = [...ranges.slice(0, last), { ...ranges[last], end: file.size }];

  const hash = hashOf(schema);
  return merged.map((range, i) => {
    const plan: Plan = { key: keyOf(hash, range), format, offset: offsets[i], isLast: i === last };
    return { ...range, delimiter, plan };
  });
}

function* formatOf(file: TextFile, schema: CheckedSchema): Pull<Format> {
  const table = yield* Table.open(file, schema);
  while (!table.isSettled) yield* table.read();
  return table.format;
}

/** How many rows a table has, but it stops counting once there are `enough`. */
function* countRows(table: Table, enough: number): Pull<number> {
  let count = 0;
  while (count < enough) {
    const block = yield* table.read();
    if (!block) break;
    count += block.rowCount;
  }
  return count;
}
