import { csvError, type CsvError, type Origin } from '../errors.js';
import { MAX_RECORD, type Pull } from '../input/input.js';
import type { LineReader } from '../input/line-reader.js';
import { countLineEnds, LF, type Lines, linesOf } from '../input/lines.js';
import type { Block } from './block.js';
import { CsvQuotes } from './csv-quotes.js';
import type { Dialect } from './dialect.js';
import { type QuoteFault, Scanner } from './scanner.js';

/** Where the records start. */
export interface Start {
  readonly line: number;
  /** The lines from there on that have been read already. */
  readonly text: string;
  /** Whether the last line that was read before them ended with a CR, whose LF may come next. */
  readonly isAfterCr: boolean;
}

/** Turns lines into blocks of whole records. */
export class RecordReader {
  /** Why the records ended before the input did. It is thrown once those before it are dealt with. */
  failure: CsvError | undefined;
  private readonly scanner: Scanner;
  private readonly quotes: CsvQuotes;
  /** The line on which the next record starts. */
  private line: number;
  private unread: Lines | undefined;
  private isAfterCr: boolean;
  /** The lines so far of a record whose quote is still open, and how many bytes they have. */
  private open = { text: '', size: 0 };

  constructor(
    private readonly origin: Origin,
    private readonly lines: LineReader,
    private readonly dialect: Dialect,
    start: Start,
  ) {
    this.scanner = new Scanner(dialect);
    this.quotes = CsvQuotes.of(dialect);
    this.line = start.line;
    this.unread = start.text === '' ? undefined : linesOf(start.text);
    this.isAfterCr = start.isAfterCr;
  }

  /** The next records, or `undefined` if there are no more. They are valid until the next call. */
  *read(): Pull<Block | undefined> {
    while (!this.failure) {
      let lines = this.unread ?? (yield* this.lines.read());
      this.unread = undefined;
      if (!lines) return this.end();

      if (this.open.size > 0) {
        lines = this.continueOpenRecord(lines);
        if (!lines) continue;
      } else if (this.isAfterCr && lines.bytes[0] === LF) {
        lines = { text: lines.text.slice(1), bytes: lines.bytes.subarray(1) };
      }
      this.isAfterCr = lines.text.endsWith('\r');

      const { block, end, line, fault } = this.scanner.scan(lines, this.line);
      const size = lines.bytes.length - end;
      this.line = line;
      this.open = { text: size > 0 ? block.slice(end, end + size) : '', size };
      if (fault?.closesAfter !== undefined) this.failure = this.textAfterQuote(fault);
      return block;
    }
    return undefined;
  }

  /**
   * Adds lines to the open record, and gives all its lines if it ends in them. Only the new lines
   * are searched, so that a long field is not scanned again for each chunk.
   */
  private continueOpenRecord({ text, bytes }: Lines): Lines | undefined {
    const { open } = this;
    // They start inside quotes, as they would after an opening one.
    const end = this.quotes.indexOf(`"${text}`, '\r\n') - 1;
    const size = end < 0 ? bytes.length : linesOf(text.slice(0, end)).bytes.length;
    if (open.size + size > MAX_RECORD) {
      this.failure = this.unended((openingLine) => this.tooLong(openingLine));
    } else if (end >= 0) return linesOf(open.text + text);
    else this.open = { text: open.text + text, size: open.size + size };
    return undefined;
  }

  private end(): undefined {
    const { text, size } = this.open;
    const cutShort = this.lines.failure?.(this.line + countLineEnds(text));
    this.failure =
      size > 0 ? this.unended((openingLine) => cutShort ?? this.unclosed(openingLine)) : cutShort;
  }

  /** The first error in the open record: text after a quote, or else that it does not end. */
  private unended(errorAt: (openingLine: number) => CsvError): CsvError {
    const fault = this.scanner.scan(linesOf(this.open.text), this.line).fault as QuoteFault;
    return fault.closesAfter === undefined ? errorAt(fault.line) : this.textAfterQuote(fault);
  }

  private textAfterQuote({ line, closesAfter = 0 }: QuoteFault): CsvError {
    const where = ['', ', on the next line'][closesAfter] ?? `, ${closesAfter} lines further down`;
    return this.quoteError(line, `a field has text after its closing quote${where}.`);
  }

  private unclosed(line: number): CsvError {
    return this.quoteError(line, 'a quote is never closed.');
  }

  private tooLong(line: number): CsvError {
    const problem = 'a quote is not closed, or its record is longer than the limit of 64 MiB.';
    return this.quoteError(line, problem, RangeError);
  }

  private quoteError(line: number, problem: string, Type?: RangeErrorConstructor): CsvError {
    const escapes = this.dialect.hasEscapes
      ? ''
      : "escape: '\\\\' if a backslash escapes them, or ";
    const remedy =
      'A field that starts with a quote ends with one, and doubles any inside it. ' +
      `State ${escapes}quote: false if quotes are ordinary text.`;
    return csvError(this.origin, { line }, `${problem} ${remedy}`, Type);
  }
}
