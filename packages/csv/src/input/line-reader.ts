import { csvError, type CsvError, type Origin } from '../errors.js';
import { decode, encodingAdvice, encodingOf, unitWidth } from './encodings.js';
import { BLOCK, Input, MAX_RECORD, type Pull } from './input.js';
import { CR, LF, type Lines, linesOf, PADDING } from './lines.js';
import { detectEncoding, type Encoding, SIGNATURE_LENGTH, whyNotText } from './signatures.js';

/**
 * Turns chunks in any encoding into blocks of whole lines in UTF-8. No character holds a line end,
 * so each block can be decoded alone. A CRLF may be cut in two, since a CR ends its line at once.
 */
export class LineReader {
  /** Why the lines ended before the input did. It takes the number of the line that came next. */
  failure: ((line: number) => CsvError) | undefined;
  private readonly given: string | undefined;
  private readonly input: Input;
  /** The bytes from `start` to `end` have not been given out yet. */
  private buffer = new Uint8Array(2 ** 10);
  private start = 0;
  private end = 0;

  /** The input starts at the top of a file, unless its `encoding` is known already. */
  constructor(
    private readonly origin: Origin,
    label: string | undefined,
    private encoding?: Encoding,
  ) {
    this.given = encodingOf(origin.reader, label);
    this.input = new Input(origin.reader, this.given);
  }

  /** The next lines, or `undefined` if there are no more. They are valid until the next call. */
  *read(): Pull<Lines | undefined> {
    const encoding = (this.encoding ??= yield* this.readSignature());
    if (this.failure) return undefined;
    const width = unitWidth(encoding.name);
    this.buffer.copyWithin(0, this.start, this.end);
    this.end -= this.start;
    this.start = 0;

    for (let searched = 0; ;) {
      const whole = this.end - (this.end % width);
      let at = whole;
      while (at > searched && !this.isLineEnd(at - width, encoding)) at -= width;
      if (at > searched) return this.take(at, encoding);
      if (whole > MAX_RECORD) return this.fail(RangeError, TOO_LONG);
      searched = whole;
      const hasMore = yield* this.fill(Math.min(BLOCK, MAX_RECORD + width - this.end));
      if (!hasMore) return this.end > 0 ? this.take(this.end, encoding) : undefined;
    }
  }

  private *readSignature(): Pull<Encoding> {
    // No signature holds a line end, so a stream of short lines need not wait.
    const isEnough = (head: Uint8Array): boolean =>
      head.length >= SIGNATURE_LENGTH ||
      (head.length > 1 && (head.includes(LF) || head.includes(CR)));
    while (!isEnough(this.buffer.subarray(0, this.end)) && (yield* this.fill(BLOCK)));

    const head = this.buffer.subarray(0, this.end);
    const given = this.input.isText ? undefined : this.given;
    const problem = whyNotText(head, given);
    if (problem) throw csvError(this.origin, { line: 1 }, `the input ${problem}`, TypeError);
    const encoding = detectEncoding(head, given);
    this.start = encoding.markLength;
    return encoding;
  }

  /** Adds up to `limit` bytes to the buffer, and says whether there were any. */
  private *fill(limit: number): Pull<boolean> {
    const piece = yield* this.input.take(limit);
    if (!piece) return false;
    const needed = this.end + piece.length + PADDING;
    if (needed > this.buffer.length) {
      const larger = new Uint8Array(Math.min(2 * needed, MAX_RECORD + BLOCK));
      larger.set(this.buffer.subarray(0, this.end));
      this.buffer = larger;
    }
    this.buffer.set(piece, this.end);
    this.end += piece.length;
    return true;
  }

  private isLineEnd(at: number, { name }: Encoding): boolean {
    const { buffer } = this;
    let unit = buffer[at];
    if (name === 'utf-16le') unit |= buffer[at + 1] << 8;
    else if (name === 'utf-16be') unit = (unit << 8) | buffer[at + 1];
    return unit === LF || unit === CR;
  }

  /** The lines in the first `length` bytes, or else those before the first invalid one. */
  private take(length: number, encoding: Encoding): Lines | undefined {
    if (length === 0) return undefined;
    const { name, markLength } = encoding;
    const bytes = this.buffer.subarray(0, length);
    const text = decode(bytes, name);
    if (text === undefined) {
      const advice = encodingAdvice(name, markLength > 0, 'csvSchema');
      this.fail(TypeError, `the line is not valid ${name}. ${advice}`);
      return this.take(this.startOfInvalidLine(length, encoding), encoding);
    }
    this.start = length;
    if (!text.endsWith('\n') && !text.endsWith('\r')) return linesOf(`${text}\n`);
    return name === 'utf-8' ? { text, bytes } : linesOf(text);
  }

  private startOfInvalidLine(length: number, encoding: Encoding): number {
    const width = unitWidth(encoding.name);
    let start = 0;
    for (let end = width; end < length; end += width) {
      if (!this.isLineEnd(end - width, encoding)) continue;
      if (decode(this.buffer.subarray(start, end), encoding.name) === undefined) break;
      start = end;
    }
    return start;
  }

  private fail(Type: new (message: string) => Error, problem: string): undefined {
    this.failure = (line) => csvError(this.origin, { line }, problem, Type);
  }
}

const TOO_LONG = 'the line is longer than the limit of 64 MiB. Is it a text file with line ends?';
