import { checkCsvOptions, type CsvLayout, layoutOf } from './csv-layout.js';
import { encodingOf } from './encodings.js';
import { checkRange } from './range.js';
import type { CsvRange } from './split-csv.js';
import { checkUnchanged } from './stamp.js';
import { TextFile } from './text-file.js';

const READER = 'readCsvBlocks';

/**
 * Reads a range from `splitCsv` as small CSV documents, for any parser. Each is the file's header,
 * then about 64 KiB of whole records. Parsing the blocks gives the rows that parsing the file does.
 *
 * It reads synchronously, and closes the file on an early stop. Encodings, byte-order marks, line
 * ends and errors are those of `readLines`, and the limit of 64 MiB is on a record.
 *
 * A parser's fields are slices of their block. In Node, one of over 12 characters that you keep,
 * such as a group's key, keeps its whole block in memory unless you copy it.
 *
 * @param range - One of the ranges from `splitCsv`, or your own `{ path, start, end, delimiter }`.
 * @returns The text of each block. A range with no records gives none.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.csv', 'name,legs\nbutterfly,6\nwasp,6\n');
 * const ranges = await splitCsv('insects.csv', 2);
 * ranges.flatMap((range) => [...readCsvBlocks(range)]);
 * // => ['name,legs\nbutterfly,6\n', 'name,legs\nwasp,6\n']
 *
 * @see splitCsv
 * @see readLines
 * @see flatMapping
 */
export function readCsvBlocks(range: CsvRange): Iterable<string> {
  checkRange(READER, 'splitCsv', range);
  checkCsvOptions(READER, range);
  const encoding = encodingOf(READER, range.encoding);
  return { [Symbol.iterator]: () => blocksOf(range, encoding) };
}

function* blocksOf(range: CsvRange, encoding: string | undefined): Generator<string, void> {
  const file = TextFile.open(READER, range.path, encoding);
  try {
    checkUnchanged(file, range);
    const layout = layoutOf(file, range);
    for (const text of layout.records.texts(firstRecordOf(range, layout), range.end)) {
      // Unlike `+`, this gives one flat string, which a parser reads faster.
      yield [layout.header, text].join('');
    }
  } finally {
    file.close();
  }
}

/** Whether an offset is inside quotes shows only from a record before it. */
function firstRecordOf({ start, anchor }: CsvRange, layout: CsvLayout): number {
  const isAnchored = anchor?.delimiter === layout.delimiter && anchor.offset <= start;
  let offset = Math.max(layout.bodyStart, isAnchored ? anchor.offset : 0);
  while (offset < start) offset = layout.records.endOfBlock(offset, start);
  return offset;
}
