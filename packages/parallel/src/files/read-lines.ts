import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { badArgument, checkOptions, isObject } from '@foldwise/checks';
import type { FileRange } from './split-file.js';
import { TextFile } from './text-file.js';

const READER = 'readLines';
const CR = 13;

/**
 * The lines of a range from `splitFile`, without their line ends: LF or CRLF, or CR in a file that
 * has no LF. It reads a block at a time, synchronously, and closes the file on an early stop.
 *
 * `encoding` is any label that `TextDecoder` knows, such as `'windows-1252'`; the default is UTF-8.
 * A byte-order mark overrides it, and is dropped. Bytes that are not valid in the encoding are a
 * `TypeError`, and a line longer than 64 MiB is a `RangeError`.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.txt', 'ant\r\nbee\r\nwasp');
 * const ranges = await splitFile('insects.txt', 2);
 * ranges.map((range) => [...readLines(range)]); // => [['ant', 'bee'], ['wasp']]
 */
export function readLines(
  range: FileRange,
  options: { encoding?: string | undefined } = {},
): Iterable<string> {
  checkRange(range);
  checkOptions(READER, options, ['encoding']);
  const encoding = options.encoding === undefined ? undefined : encodingOf(options.encoding);
  return { [Symbol.iterator]: () => linesOf(range, encoding) };
}

function* linesOf(range: FileRange, encoding: string | undefined): Generator<string, void> {
  const file = TextFile.open(READER, range.path, encoding);
  try {
    checkFile(file, range, encoding);
    const { newline } = file;
    for (const text of blocksOf(file, range)) {
      for (let start = 0; start < text.length;) {
        let end = text.indexOf(newline, start);
        const isCrLf = end > start && text.charCodeAt(end - 1) === CR;
        if (end < 0) end = text.length;
        yield text.slice(start, isCrLf ? end - 1 : end);
        start = end + 1;
      }
    }
  } finally {
    file.close();
  }
}

/** The text of the lines that start in the range, some whole lines at a time. */
function* blocksOf(file: TextFile, range: FileRange): Generator<string, void> {
  const end = file.lineStartFrom(range.end);
  let offset = Math.max(file.lineStartFrom(range.start), file.markLength);
  while (offset < end) {
    let bytes = file.linesFrom(offset, end);
    const text = decode(bytes, file.encoding);
    if (text !== undefined) {
      offset += bytes.length;
      yield text;
      continue;
    }
    // The lines before the bad one still count, wherever the block began: they may end the run.
    while (bytes.length > 0) {
      const length = file.firstLineLength(bytes);
      const line = decode(bytes.subarray(0, length), file.encoding);
      if (line === undefined) throw invalidBytes(file, offset);
      offset += length;
      bytes = bytes.subarray(length);
      yield line;
    }
  }
}

function decode(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === 'utf-8' && isAscii(bytes)) return bytes.toString('latin1');
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function invalidBytes({ path, encoding, markLength }: TextFile, offset: number): TypeError {
  const advice =
    markLength > 0
      ? 'Its byte-order mark declares that, and overrides the encoding option.'
      : "Name the file's encoding with the encoding option, as in { encoding: 'windows-1252' }.";
  return new TypeError(
    `${READER}: the line at byte ${offset} of ${path} is not valid ${encoding}. ${advice}`,
  );
}

function checkFile(file: TextFile, { path, end }: FileRange, encoding: string | undefined): void {
  if (end > file.size) {
    throw new RangeError(
      `${READER}: the range ends at byte ${end}, but ${path} has ${file.size} bytes. ` +
        'Has the file changed since it was split?',
    );
  }
  // Most UTF-16 would pass for UTF-8 with a NUL beside each letter.
  const head = file.read(0, 2);
  if (!encoding && file.markLength === 0 && head.length === 2 && head.includes(0)) {
    throw new TypeError(
      `${READER}: ${path} looks like UTF-16 with no byte-order mark. Name its encoding with the ` +
        `encoding option, as in { encoding: '${head[0] === 0 ? 'utf-16be' : 'utf-16le'}' }.`,
    );
  }
}

function checkRange(range: unknown): void {
  const { path, start, end } = (isObject(range) ? range : {}) as FileRange;
  const isOrdered = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
  if (typeof path === 'string' && isOrdered) return;
  throw badArgument(READER, 'the first argument', 'one of the ranges from splitFile', range);
}

/** The standard name for a label. */
function encodingOf(label: unknown): string {
  try {
    // `utf16le` is what the rest of Node calls it.
    return new TextDecoder((label as string).replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw badArgument(READER, 'encoding', 'a label that TextDecoder knows', label);
  }
}
