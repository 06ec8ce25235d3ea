import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';

/** The longest line, in bytes, its line end included. */
const MAX_LINE = 64 * 2 ** 20;
const BLOCK = 64 * 2 ** 10;

const MARKS = [
  { encoding: 'utf-32', bytes: Buffer.of(0xff, 0xfe, 0, 0) },
  { encoding: 'utf-32', bytes: Buffer.of(0, 0, 0xfe, 0xff) },
  { encoding: 'utf-8', bytes: Buffer.of(0xef, 0xbb, 0xbf) },
  { encoding: 'utf-16le', bytes: Buffer.of(0xff, 0xfe) },
  { encoding: 'utf-16be', bytes: Buffer.of(0xfe, 0xff) },
];

/** An open file, seen as lines of bytes. It holds one block of them at a time. */
export class TextFile {
  readonly size: number;
  /** The one that the file's mark declares, or else the one given, or else UTF-8. */
  readonly encoding: string;
  /** The length of the byte-order mark. */
  readonly markLength: number;
  /** What ends a line: LF, or CR in a file that has no LF. */
  readonly newline: '\n' | '\r' = '\n';
  /** The newline's bytes: one code unit. */
  private unit: Buffer;
  private buffer = Buffer.allocUnsafe(BLOCK);

  /** The caller must `close` the result. `reader` is the one to blame in a message. */
  static open(reader: string, path: string, encoding?: string): TextFile {
    // Opening a pipe would wait for its writer.
    if (!statSync(path).isFile()) throw new TypeError(`${reader}: ${path} is not a regular file`);
    const descriptor = openSync(path, 'r');
    try {
      return new TextFile(reader, path, descriptor, encoding);
    } catch (error) {
      closeSync(descriptor);
      throw error;
    }
  }

  private constructor(
    private readonly reader: string,
    readonly path: string,
    private readonly descriptor: number,
    given = 'utf-8',
  ) {
    this.size = fstatSync(descriptor).size;
    const head = this.read(0, BLOCK);
    const mark = MARKS.find(({ bytes }) => bytes.equals(head.subarray(0, bytes.length)));
    if (mark?.encoding === 'utf-32') {
      throw new TypeError(
        `${reader}: ${path} is in UTF-32, an encoding it cannot read. Use UTF-8.`,
      );
    }
    this.encoding = mark?.encoding ?? given;
    this.markLength = mark?.bytes.length ?? 0;

    const [lf, cr] = ['\n', '\r'].map((character) => encodeUnit(character, this.encoding));
    const hasCr = indexOfUnit(head, cr) >= 0;
    this.unit = lf;
    if (hasCr && this.findLineEnd(0) < 0) [this.newline, this.unit] = ['\r', cr];
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Where the first line that starts at or after `offset` does, or else the end of the file. */
  lineStartFrom(offset: number): number {
    if (offset <= 0 || offset >= this.size) return Math.min(offset, this.size);
    const width = this.unit.length;
    const from = Math.ceil(offset / width) * width - width;
    const end = this.findLineEnd(from);
    if (end >= 0) return end;
    if (this.size - from > MAX_LINE) throw this.lineTooLong(from);
    return this.size;
  }

  /** One or more whole lines from `start`, and none past `end`. Valid until the next read. */
  linesFrom(start: number, end: number): Buffer {
    for (let length = BLOCK; length <= MAX_LINE; length *= 2) {
      if (end - start <= length) return this.read(start, end - start);
      const bytes = this.read(start, length);
      const last = lastIndexOfUnit(bytes, this.unit);
      if (last >= 0) return bytes.subarray(0, last + this.unit.length);
    }
    throw this.lineTooLong(start);
  }

  /** The length of the first line in `bytes`, its line end included. */
  firstLineLength(bytes: Buffer): number {
    const index = indexOfUnit(bytes, this.unit);
    return index < 0 ? bytes.length : index + this.unit.length;
  }

  /** Up to `length` bytes: fewer at the end of the file. Valid until the next read. */
  read(start: number, length: number): Buffer {
    const wanted = Math.min(length, this.size - start);
    if (wanted > this.buffer.length) this.buffer = Buffer.allocUnsafe(wanted);
    for (let filled = 0; filled < wanted;) {
      const count = readSync(this.descriptor, this.buffer, filled, wanted - filled, start + filled);
      if (count === 0) throw new Error(`${this.reader}: ${this.path} shrank while it was read`);
      filled += count;
    }
    return this.buffer.subarray(0, wanted);
  }

  /** The offset after the first newline within a line's length of `from`, or -1. */
  private findLineEnd(from: number): number {
    for (let start = from; start < Math.min(this.size, from + MAX_LINE); start += BLOCK) {
      const index = indexOfUnit(this.read(start, BLOCK), this.unit);
      if (index >= 0) return start + index + this.unit.length;
    }
    return -1;
  }

  private lineTooLong(offset: number): RangeError {
    return new RangeError(
      `${this.reader}: the line at byte ${offset} of ${this.path} is longer than the limit of ` +
        `${MAX_LINE / 2 ** 20} MiB. Is it a text file with line ends?`,
    );
  }
}

/** In every other encoding that `TextDecoder` knows, these bytes are part of no other character. */
function encodeUnit(character: string, encoding: string): Buffer {
  const code = character.charCodeAt(0);
  if (encoding === 'utf-16le') return Buffer.of(code, 0);
  return encoding === 'utf-16be' ? Buffer.of(0, code) : Buffer.of(code);
}

/** Skips a match that straddles two code units. */
function indexOfUnit(bytes: Buffer, unit: Buffer): number {
  let index = bytes.indexOf(unit);
  while (index > 0 && index % unit.length !== 0) index = bytes.indexOf(unit, index + 1);
  return index;
}

function lastIndexOfUnit(bytes: Buffer, unit: Buffer): number {
  let index = bytes.lastIndexOf(unit);
  while (index > 0 && index % unit.length !== 0) index = bytes.lastIndexOf(unit, index - 1);
  return index;
}
