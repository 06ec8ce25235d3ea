import { CR, LF, type Lines, QUOTE, SPACE, TAB } from '../input/lines.js';
import { Block, ROW_FIELDS, viewOf } from './block.js';
import type { Dialect } from './dialect.js';

const BACKSLASH = 92;
const FOUR_QUOTES = 0x22222222;

export interface Scan {
  /** The records that are whole and well formed. It is valid until the next scan. */
  readonly block: Block;
  /** The offset and the line at which they end. */
  readonly end: number;
  readonly line: number;
  /** What is wrong with a quoted field of the next record, if they end before the lines do. */
  readonly fault: QuoteFault | undefined;
}

export interface QuoteFault {
  /** The line of the opening quote. */
  readonly line: number;
  /** How many lines further down text follows the closing quote, unless there is no such quote. */
  readonly closesAfter: number | undefined;
}

/** Finds the records in some lines, and the bounds of their cells. */
export class Scanner {
  private bounds: Int32Array = new Int32Array(16);
  private rows: Int32Array = new Int32Array(4 * ROW_FIELDS);
  private readonly delimiter: Uint8Array;

  // How far the scan has come.
  private cellCount = 0;
  private rowCount = 0;
  private line = 0;
  private fault: QuoteFault | undefined;

  constructor(private readonly dialect: Dialect) {
    this.delimiter = new TextEncoder().encode(dialect.delimiter);
  }

  scan(lines: Lines, firstLine: number): Scan {
    const { bytes } = lines;
    [this.cellCount, this.rowCount, this.line, this.fault] = [0, 0, firstLine, undefined];
    const end = this.scanRecords(bytes, viewOf(bytes), firstLine);
    const bounds = this.bounds.subarray(0, 2 * this.cellCount);
    const rows = this.rows.subarray(0, ROW_FIELDS * this.rowCount);
    const block = new Block(lines, bounds, rows, firstLine, this.dialect);
    return { block, end, line: this.line, fault: this.fault };
  }

  /** Returns where the good records end. */
  private scanRecords(bytes: Uint8Array, view: DataView, firstLine: number): number {
    let at = 0;
    while (at < bytes.length) {
      const { cellCount, line } = this;
      const end = this.scanCells(bytes, view, at);
      if (end < 0) {
        this.line = line;
        break;
      }
      const field = ROW_FIELDS * this.rowCount++;
      if (field === this.rows.length) this.rows = doubled(this.rows);
      const { rows } = this;
      rows[field] = cellCount;
      rows[field + 1] = this.cellCount - cellCount;
      rows[field + 2] = line - firstLine;
      this.line++;
      at = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
    return at;
  }

  /** Adds the cells of the record at `from`. Returns the offset of its line end, or -1. */
  private scanCells(bytes: Uint8Array, view: DataView, from: number): number {
    const { delimiter } = this;
    for (let at = from; ; at += delimiter.length) {
      if (delimiter.length === 1) {
        at = this.scanPlainCells(view, at, delimiter[0]);
        if (at < 0) return ~at;
      }
      at = this.scanCell(bytes, view, at);
      if (at < 0 || bytes[at] !== delimiter[0]) return at;
    }
  }

  /**
   * The fast path, for cells with no padding, and with no quote or line end inside their quotes.
   * It returns the start of the first other cell, or else `~offset` of the record's line end.
   */
  private scanPlainCells(view: DataView, from: number, delimiter: number): number {
    const { bounds } = this;
    const delimiters = Math.imul(delimiter, 0x01010101);
    const hasPlainQuotes = this.dialect.hasQuotes && !this.dialect.hasEscapes;
    let index = 2 * this.cellCount;
    let at = from;
    while (index < bounds.length) {
      const first = view.getUint8(at);
      let start = at;
      let end, next;
      if (first === QUOTE && hasPlainQuotes) {
        end = nextCandidate(view, ++start, FOUR_QUOTES);
        if (view.getUint8(end) !== QUOTE) break;
        next = end + 1;
      } else if (first === QUOTE || first === SPACE) break;
      else next = end = nextCandidate(view, start, delimiters);

      const stop = view.getUint8(next);
      if (stop !== delimiter && stop !== LF && stop !== CR) break;
      bounds[index] = start;
      bounds[index + 1] = end;
      index += 2;
      if (stop !== delimiter) {
        at = ~next;
        break;
      }
      at = next + 1;
    }
    this.cellCount = index >> 1;
    return at;
  }

  /** Adds a cell of any kind. Returns the offset of the delimiter or line end after it, or -1. */
  private scanCell(bytes: Uint8Array, view: DataView, from: number): number {
    const opening = this.pastPadding(bytes, from);
    if (bytes[opening] !== QUOTE || !this.dialect.hasQuotes) {
      const delimiters = Math.imul(this.delimiter[0], 0x01010101);
      let end = nextCandidate(view, opening, delimiters);
      while (!this.endsCell(bytes, end)) end = nextCandidate(view, end + 1, delimiters);
      this.addCell(opening, end);
      return end;
    }

    const { line } = this;
    const closing = this.closingQuote(bytes, view, opening + 1);
    const next = closing < 0 ? -1 : this.pastPadding(bytes, closing + 1);
    if (next < 0 || !this.endsCell(bytes, next)) {
      this.fault = { line, closesAfter: next < 0 ? undefined : this.line - line };
      return -1;
    }
    this.addCell(opening + 1, closing);
    return next;
  }

  private addCell(start: number, end: number): void {
    const index = 2 * this.cellCount++;
    if (index === this.bounds.length) this.bounds = doubled(this.bounds);
    this.bounds[index] = start;
    this.bounds[index + 1] = end;
  }

  private endsCell(bytes: Uint8Array, at: number): boolean {
    const { delimiter } = this;
    const byte = bytes[at];
    if (byte !== delimiter[0]) return byte === LF || byte === CR;
    for (let i = 1; i < delimiter.length; i++) if (bytes[at + i] !== delimiter[i]) return false;
    return true;
  }

  private pastPadding(bytes: Uint8Array, at: number): number {
    while ((bytes[at] === SPACE || bytes[at] === TAB) && bytes[at] !== this.delimiter[0]) at++;
    return at;
  }

  /** The quote that closes a field whose text starts at `start`, or -1. It counts the lines. */
  private closingQuote(bytes: Uint8Array, view: DataView, start: number): number {
    for (let at = start; at < bytes.length; at++) {
      at = nextCandidate(view, at, FOUR_QUOTES);
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (this.dialect.hasEscapes && isEscaped(bytes, at)) continue;
        if (bytes[at + 1] !== QUOTE) return at;
        at++;
      } else if (byte === CR || (byte === LF && bytes[at - 1] !== CR)) this.line++;
    }
    return -1;
  }
}

/**
 * The next byte that is the wanted one, or no greater than CR. `wanted` has it in all four bytes.
 * The lines end with a line end, so there always is one.
 *
 * It tests four bytes at a time. Subtracting n from each byte sets the top bit of those below n,
 * and `& ~word` leaves out those that had it set before. XOR turns the wanted byte into 0, which is
 * below 1. A borrow may mark a later byte wrongly, but never the first.
 */
function nextCandidate(view: DataView, from: number, wanted: number): number {
  for (let at = from; ; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const zeroed = word ^ wanted;
    const marks = (((zeroed - 0x01010101) & ~zeroed) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080;
    if (marks !== 0) return (at + 3 - (Math.clz32(marks & (~marks + 1)) >> 3)) | 0;
  }
}

function isEscaped(bytes: Uint8Array, quote: number): boolean {
  let at = quote;
  while (bytes[at - 1] === BACKSLASH) at--;
  return (quote - at) % 2 === 1;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
