import { BLOCK, encodingOf, MAX_RECORD } from '@foldwise/csv/internal';
import { checkCsvOptions, type CsvLayout, layoutOf } from './csv-layout.js';
import { checkRange, type CsvRange } from './range.js';
import { checkUnchanged, isSameFile } from './stamp.js';
import { TextFile } from './text-file.js';

const READER = 'readCsvBlocks';
/** The records of a block are up to this many times as long as a header that is long itself. */
const HEADERS_PER_BLOCK = 8;

/**
 * Reads a range from `splitCsv` as small CSV documents, for any parser. Each is the file's header,
 * then about 64 KiB of whole records, or more below a long header. Where the quoting is well
 * formed, parsing the blocks gives the rows that parsing the file does. Where it is not, the rows
 * may depend on the cuts. `readCsv` refuses such a file, and gives typed rows.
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
 * @see readCsv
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
    const start = firstRecordOf(range.start, isSameFile(file, range) && range.anchor, layout);
    const length = Math.max(BLOCK, Math.min(HEADERS_PER_BLOCK * layout.bodyStart, MAX_RECORD));
    for (const text of layout.records.texts(start, range.end, length)) {
      // Unlike `+`, this gives one flat string, which a parser reads faster.
      yield [layout.header, text].join('');
    }
  } finally {
    file.close();
  }
}

/** Whether an offset is inside quotes shows only from a record before it. */
function firstRecordOf(
  start: number,
  anchor: CsvRange['anchor'] | false,
  layout: CsvLayout,
): number {
  const isAnchored = anchor && anchor.delimiter === layout.delimiter && anchor.offset <= start;
  let offset = Math.max(layout.bodyStart, isAnchored ? anchor.offset : 0);
  while (offset < start) offset = layout.records.endOfBlock(offset, start);
  return offset;
}
