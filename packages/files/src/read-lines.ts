import { checkOptions } from '@foldwise/checks';
import { encodingOf } from './encodings.js';
import { Lines } from './lines.js';
import { checkRange, type FileRange } from './range.js';
import { checkUnchanged } from './stamp.js';
import { TextFile } from './text-file.js';

const READER = 'readLines';
const CR = 13;
/**
 * In V8 a slice keeps the whole of its string in memory, and a copy of every line is slow. So lines
 * are cut from copies of this many characters, or of one longer line.
 */
const PIECE = 256;

/**
 * Reads the lines of a range from `splitFile`. A line ends with LF or CRLF, or with CR in a file
 * that has no LF before its very end. It reads a block at a time, synchronously, and closes the
 * file on an early stop. A line that you keep, or a key cut from it, holds only that line in
 * memory, or 256 characters if the line is shorter.
 *
 * Bytes that are not valid in the encoding are a `TypeError`, and so is a compressed file. A line
 * longer than 64 MiB is a `RangeError`. A file that has changed since it was split is an error too.
 *
 * @param range - One of the ranges from `splitFile`, or your own `{ path, start, end }`.
 * @param options - `encoding` is any label that `TextDecoder` knows, such as `'windows-1252'`. The
 * default is UTF-8. A byte-order mark overrides it, and is dropped.
 * @returns The lines that start in the range, without their line ends.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.txt', 'ant\r\nbee\r\nwasp');
 * const ranges = await splitFile('insects.txt', 2);
 * ranges.map((range) => [...readLines(range)]); // => [['ant', 'bee'], ['wasp']]
 *
 * @see splitFile
 * @see readCsvBlocks
 */
export function readLines(
  range: FileRange,
  options: { encoding?: string | undefined } = {},
): Iterable<string> {
  checkRange(READER, 'splitFile', range);
  checkOptions(READER, options, ['encoding']);
  const encoding = encodingOf(READER, options.encoding);
  return { [Symbol.iterator]: () => linesOf(range, encoding) };
}

function* linesOf(range: FileRange, encoding: string | undefined): Generator<string, void> {
  const file = TextFile.open(READER, range.path, encoding);
  try {
    checkUnchanged(file, range);
    file.checkIsText();
    const lines = new Lines(file);
    const { newline } = lines;
    for (const text of lines.texts(lines.startFrom(range.start), range.end)) {
      let piece = '';
      let pieceStart = 0;
      for (let start = 0; start < text.length;) {
        let end = text.indexOf(newline, start);
        const isCrLf = end > start && text.charCodeAt(end - 1) === CR;
        if (end < 0) end = text.length;
        if (end > pieceStart + piece.length) {
          piece = copyOf(text.slice(start, Math.max(end, start + PIECE)));
          pieceStart = start;
        }
        yield piece.slice(start - pieceStart, (isCrLf ? end - 1 : end) - pieceStart);
        start = end + 1;
      }
    }
  } finally {
    file.close();
  }
}

/** To slice a concatenation, the engine first writes it out as a new string. */
function copyOf(slice: string): string {
  return ` ${slice}`.slice(1);
}
