import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { toUnits, unitWidth } from './encodings.js';

/** Byte-order marks, as Latin-1. */
const MARKS = Object.entries({
  '\xff\xfe\0\0': 'utf-32',
  '\0\0\xfe\xff': 'utf-32',
  '\xef\xbb\xbf': 'utf-8',
  '\xff\xfe': 'utf-16le',
  '\xfe\xff': 'utf-16be',
});

/** How the files start that are often taken for text, in hexadecimal, and what to say of them. */
const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [
    /^1f8b/,
    'is compressed with gzip, and so cannot be read in ranges. Unpack it, or make each such ' +
      'file one partition and stream it through createGunzip() from node:zlib.',
  ],
  [/^425a683.31415926/, 'is compressed with bzip2. Unpack it first.'],
  [/^28b52ffd/, 'is compressed with Zstandard. Unpack it first.'],
  [/^fd377a585a00/, 'is compressed with xz. Unpack it first.'],
  [/^504b0304/, 'is a zip archive, or a workbook. Unpack it, or save it as CSV.'],
  [/^d0cf11e0a1b11ae1/, 'is an Office document, such as a workbook. Save it as CSV.'],
  [/^5041523115/, 'is a Parquet file. Export it as CSV.'],
];

/** An open file, and its encoding. It holds only the bytes that it read last. */
export class TextFile {
  readonly size: number;
  /** The one that the file's mark declares, or else the one given, or else UTF-8. */
  readonly encoding: string;
  /** The bytes in one code unit. */
  readonly width: number;
  /** The length of the byte-order mark. */
  readonly markLength: number;
  /** The first few bytes, as Latin-1. */
  private readonly head: string;
  private buffer = Buffer.alloc(0);
  /** Which of the file's bytes are in the buffer. */
  private held = { start: 0, end: 0 };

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
    readonly reader: string,
    readonly path: string,
    private readonly descriptor: number,
    private readonly given: string | undefined,
  ) {
    this.size = fstatSync(descriptor).size;
    this.head = this.read(0, 8).toString('latin1');
    const [mark = '', declared] = MARKS.find(([bytes]) => this.head.startsWith(bytes)) ?? [];
    if (declared === 'utf-32') {
      throw this.unreadable('is in UTF-32, an encoding it cannot read. Use UTF-8.');
    }
    this.encoding = declared ?? given ?? 'utf-8';
    this.width = unitWidth(this.encoding);
    this.markLength = mark.length;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Refuses a file whose first bytes show that decoding it would give garbage. */
  checkIsText(): void {
    const { head } = this;
    const hex = Buffer.from(head, 'latin1').toString('hex');
    const [, problem] = NOT_TEXT.find(([signature]) => signature.test(hex)) ?? [];
    if (problem) throw this.unreadable(problem);
    // Most UTF-16 would pass for UTF-8 with a NUL beside each letter.
    if (!this.given && this.markLength === 0 && (head[1] === '\0' || /^\0[^]/.test(head))) {
      throw this.unreadable(
        'looks like UTF-16 with no byte-order mark. Name its encoding with the encoding option, ' +
          `as in { encoding: '${head[0] === '\0' ? 'utf-16be' : 'utf-16le'}' }.`,
      );
    }
  }

  /** Up to `length` bytes: fewer at the end of the file. Valid until the next read. */
  read(start: number, length: number): Buffer {
    const end = Math.min(start + length, this.size);
    if (end <= start) return Buffer.alloc(0);
    if (start < this.held.start || end > this.held.end) this.hold(start, end);
    return this.buffer.subarray(start - this.held.start, end - this.held.start);
  }

  /** As `read`, but as a string of code units. */
  units(start: number, length: number): string {
    return toUnits(this.read(start, length), this.encoding);
  }

  /** Keeps what it already has of these bytes, so that a pass through the file reads each once. */
  private hold(start: number, end: number): void {
    const { buffer, held } = this;
    const length = end - start;
    if (length > buffer.length) this.buffer = Buffer.allocUnsafe(length);
    const overlaps = held.start <= start && start < held.end;
    let filled = overlaps
      ? buffer.copy(this.buffer, 0, start - held.start, held.end - held.start)
      : 0;
    while (filled < length) {
      const count = readSync(this.descriptor, this.buffer, filled, length - filled, start + filled);
      if (count === 0) throw new Error(`${this.reader}: ${this.path} shrank while it was read`);
      filled += count;
    }
    this.held = { start, end };
  }

  private unreadable(problem: string): TypeError {
    return new TypeError(`${this.reader}: ${this.path} ${problem}`);
  }
}
