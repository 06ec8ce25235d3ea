import { checkOptions } from '@foldwise/checks';
import { blockIterable, encodingOf } from '@foldwise/csv/internal';
import { type FileRange, targetOf } from './range.js';
import { withLines } from './with-lines.js';

const READER = 'readLines';

/**
 * Reads the lines of a text file, or of a range of it. A line ends with LF or CRLF, or with CR in a
 * file that has no LF before its very end. It reads a block at a time, synchronously, and closes
 * the file on an early stop. A line that you keep, or a key cut from it, holds only that line in
 * memory, or 256 characters if the line is shorter.
 *
 * Bytes that are not valid in the encoding are a `TypeError`, and so is a compressed file. A line
 * longer than 64 MiB is a `RangeError`. A file that has changed since it was split is an error too.
 *
 * @param pathOrRange - A file's path or URL, one of the ranges from `splitFile`, or your own
 * `{ path, start, end }`.
 * @param options - `encoding` is any label that `TextDecoder` knows, such as `'windows-1252'`. The
 * default is UTF-8. A byte-order mark overrides it, and is dropped.
 * @returns The lines that start in the range, without their line ends.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.txt', 'ant\r\nbee\r\nwasp');
 * [...readLines('insects.txt')]; // => ['ant', 'bee', 'wasp']
 * const ranges = await splitFile('insects.txt', 2);
 * ranges.map((range) => [...readLines(range)]); // => [['ant', 'bee'], ['wasp']]
 *
 * @see splitFile
 * @see readJsonLines
 */
export function readLines(
  pathOrRange: string | URL | FileRange,
  options: { encoding?: string | undefined } = {},
): Iterable<string> {
  const target = targetOf(READER, 'splitFile', pathOrRange);
  checkOptions(READER, options, ['encoding']);
  const encoding = encodingOf(READER, options.encoding);
  return blockIterable(() =>
    withLines(READER, target, encoding, (lines) => lines.blocks(target.range)),
  );
}
