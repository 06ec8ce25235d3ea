import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import {
  BLOCK,
  detectEncoding,
  SIGNATURE_LENGTH,
  unitWidth,
  whyNotText,
} from '@foldwise/csv/internal';
import { toUnits } from './units.js';

/** An open file, and its encoding. It holds only the bytes that it read last. */
export class TextFile {
  readonly size: number;
  /** When it was last changed, in milliseconds. */
  readonly modified: number;
  /** The one that the file's mark declares, or else the one given, or else UTF-8. */
  readonly encoding: string;
  /** The bytes in one code unit. */
  readonly width: number;
  /** The length of the byte-order mark. */
  readonly markLength: number;
  /** The first few bytes. */
  private readonly head: Uint8Array;
  private buffer = Buffer.alloc(0);
  /** Which of the file's bytes are in the buffer. */
  private held = { start: 0, end: 0 };

  /** The caller must `close` the result. `reader` is the function that messages name. */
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
    ({ size: this.size, mtimeMs: this.modified } = fstatSync(descriptor));
    this.head = Uint8Array.from(this.read(0, SIGNATURE_LENGTH));
    const { name, markLength } = detectEncoding(this.head, given);
    this.encoding = name;
    this.width = unitWidth(name);
    this.markLength = markLength;
  }

  /** The same open file, but reading it leaves this one's bytes valid. Only this one is closed. */
  withOwnBuffer(): TextFile {
    return new TextFile(this.reader, this.path, this.descriptor, this.given);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Refuses a file whose first bytes show that decoding it would give garbage. */
  checkIsText(): void {
    const problem = whyNotText(this.head, this.given);
    if (problem) throw new TypeError(`${this.reader}: ${this.path} ${problem}`);
  }

  /** Up to `length` bytes: fewer at the end of the file. Valid until the next read. */
  read(start: number, length: number): Buffer {
    const end = Math.min(start + length, this.size);
    if (end <= start) return Buffer.alloc(0);
    if (start < this.held.start || end > this.held.end) this.hold(start, end);
    return this.buffer.subarray(start - this.held.start, end - this.held.start);
  }

  /** The bytes from `start` to `end`, a block at a time. Each is valid until the next read. */
  *chunks(start = 0, end = this.size): Generator<Uint8Array, void> {
    for (let at = start; at < end; at += BLOCK) yield this.read(at, Math.min(BLOCK, end - at));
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
}
