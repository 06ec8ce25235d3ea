import { setImmediate } from 'node:timers/promises';
import { checkOptions } from '@foldwise/checks';
import { checkCsvOptions, layoutOf } from './csv-layout.js';
import { absolutePath, checkParts, cut } from './cut.js';
import { encodingOf } from './encodings.js';
import type { FileRange } from './range.js';
import { TextFile } from './text-file.js';

const SPLITTER = 'splitCsv';
/** How many blocks are scanned before the event loop gets a turn. */
const BLOCKS_PER_TURN = 128;

/** The records of a CSV file that start from byte `start` up to, but not including, byte `end`. */
export interface CsvRange extends FileRange {
  /** The character between fields, as given or detected. Pass it to the parser. */
  readonly delimiter: string;
  /** How many records the header has. The default is 1. */
  readonly headerRows?: number | undefined;
  /** The encoding that `splitCsv` was given, if any. */
  readonly encoding?: string | undefined;
  /**
   * Where `splitCsv` found a record to start, and with which delimiter. If you change `start`, the
   * reader looks for the next record from here, or else from the top of the file.
   */
  readonly anchor?: { readonly offset: number; readonly delimiter: string } | undefined;
}

/**
 * Cuts a CSV file into byte ranges that end between records, also where a quoted field holds line
 * ends. They are the partitions for a job that calls `readCsvBlocks`. It reads through the file
 * once, a block at a time.
 *
 * A quote opens a field only at the field's start, so `5" pipe` is text. A quote that is never
 * closed is an error that gives its line. Each range carries a stamp, as from `splitFile`.
 *
 * @param path - The file's path, or its URL.
 * @param parts - The most ranges to give. The default is that of `splitFile`.
 * @param options - `headerRows` is how many records every block starts with, 1 by default. Empty
 * lines before the first do not count, and are left out; one after it counts. `delimiter` defaults
 * to the commonest of comma, semicolon, tab and `|` outside quotes, in the last header row or else
 * the first record. `encoding` is that of `readLines`.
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
 * @see splitFile
 * @see collectParallel
 */
export async function splitCsv(
  path: string | URL,
  parts?: number,
  options: {
    headerRows?: number | undefined;
    delimiter?: string | undefined;
    encoding?: string | undefined;
  } = {},
): Promise<CsvRange[]> {
  checkParts(SPLITTER, parts);
  checkOptions(SPLITTER, options, ['headerRows', 'delimiter', 'encoding']);
  checkCsvOptions(SPLITTER, options);
  const { headerRows = 1 } = options;
  const encoding = encodingOf(SPLITTER, options.encoding);
  const file = TextFile.open(SPLITTER, absolutePath(SPLITTER, path), encoding);
  try {
    const { records, delimiter, bodyStart } = layoutOf(file, options);
    let blocks = 0;
    const ranges = await cut(file, parts, async (start, target) => {
      let end = Math.max(start, bodyStart);
      // Even a range whose target is in the header takes a record.
      do {
        end = records.endOfBlock(end, target);
        if (++blocks % BLOCKS_PER_TURN === 0) await setImmediate();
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
  } finally {
    file.close();
  }
}
