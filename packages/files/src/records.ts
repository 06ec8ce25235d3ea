import { BLOCK, decode, encodingAdvice, MAX_RECORD, type Origin } from '@foldwise/csv/internal';
import { type LineEnds, lineEndsBefore } from './line-numbers.js';
import type { TextFile } from './text-file.js';

/** Most records fit in this. Doubled often enough, it is `MAX_RECORD`. */
const SHORT_RECORD = 2 ** 9;

/** What ends a line. A CRLF ends with its LF. */
export type Newline = '\n' | '\r';

/**
 * A text file, seen as records that each end with a line end, or with the file. A subclass says
 * which line ends count. Offsets are in bytes, and the first record starts at 0, before any mark.
 */
export abstract class Records {
  constructor(
    readonly file: TextFile,
    readonly newline: Newline,
    private readonly lineEnds: LineEnds = newline,
  ) {}

  /** The index after the first record in `units`, which start with one, or 0 if it goes on. */
  protected abstract firstEnd(units: string): number;

  /** The index after the last whole record in `units`, or 0 if there is none. */
  protected abstract lastEnd(units: string): number;

  /** Why the record at `start` has no end in `units`, which reach the limit or the file's end. */
  protected abstract unended(start: number, units: string): Error;

  /** Where the record that starts at `start` ends. */
  endOfOne(start: number): number {
    const from = this.pastMark(start);
    for (let length = SHORT_RECORD; ; length *= 2) {
      const units = this.units(from, length);
      const index = this.firstEnd(units);
      if (index > 0) return this.offsetOf(from, index);
      if (length === MAX_RECORD || from + length >= this.file.size) throw this.unended(from, units);
    }
  }

  /** The end of as many records from `start` as fit in a block and before `end`, or else of one. */
  endOfBlock(start: number, end: number, blockLength = BLOCK): number {
    const from = this.pastMark(start);
    const index = this.lastEnd(this.units(from, Math.min(blockLength, end - from)));
    return index > 0 ? this.offsetOf(from, index) : this.endOfOne(start);
  }

  /** The text of the records that start before `end`, from the one at `start`, a block at a time. */
  *texts(start: number, end: number, blockLength = BLOCK): Generator<string, void> {
    let isOneByOne = false;
    for (let offset = start; offset < end;) {
      const next = isOneByOne ? this.endOfOne(offset) : this.endOfBlock(offset, end, blockLength);
      const text = this.decode(offset, next);
      if (text === undefined) {
        if (isOneByOne) throw this.invalidBytes(offset);
        // The records before the bad one still count, wherever the block began: they may end the run.
        isOneByOne = true;
        continue;
      }
      offset = next;
      if (text !== '') yield text;
    }
  }

  /** Where `count` records end, from the one at `start`, or else the file does. */
  past(count: number, start: number): number {
    let offset = start;
    for (let i = 0; i < count && offset < this.file.size; i++) offset = this.endOfOne(offset);
    return offset;
  }

  /** How many lines end before an offset. It reads the file up to there, so it is for errors. */
  linesBefore(offset: number): number {
    return lineEndsBefore(this.file, offset, this.lineEnds);
  }

  /** For the errors of a reader that starts at an offset, and counts its lines from there. */
  originAt(offset: number): Origin {
    let count: number | undefined;
    const { reader, path } = this.file;
    return { reader, path, linesBefore: () => (count ??= this.linesBefore(offset)) };
  }

  protected tooLong(what: string, start: number): RangeError {
    const { reader, path } = this.file;
    return new RangeError(
      `${reader}: the ${what} at byte ${start} of ${path} is longer than the limit of ` +
        `${MAX_RECORD / 2 ** 20} MiB. Is it a text file with line ends?`,
    );
  }

  /** The end of the file counts as a line end. */
  private units(start: number, length: number): string {
    const units = this.file.units(start, length);
    return start + length < this.file.size ? units : units + this.newline;
  }

  private offsetOf(start: number, index: number): number {
    return Math.min(start + index * this.file.width, this.file.size);
  }

  private pastMark(offset: number): number {
    return Math.max(offset, this.file.markLength);
  }

  private decode(start: number, end: number): string | undefined {
    const { file } = this;
    const from = this.pastMark(start);
    const text = decode(file.read(from, end - from), file.encoding);
    // Editors add a final LF to a file whose lines end with CR.
    const hasStrayLf = this.newline === '\r' && end === file.size && text?.endsWith('\n');
    return hasStrayLf ? text?.slice(0, -1) : text;
  }

  private invalidBytes(start: number): TypeError {
    const { reader, path, encoding, markLength } = this.file;
    const advice = encodingAdvice(encoding, markLength > 0, 'readLines, readJsonLines or splitCsv');
    const line = this.linesBefore(start) + 1;
    const place = `the line at byte ${this.pastMark(start)} of ${path}`;
    const message = `${reader}: ${place} is not valid ${encoding}. It is line ${line}. ${advice}`;
    return Object.assign(new TypeError(message), { line });
  }
}
