import { CR, LF, type Lines, QUOTE, SPACE, TAB } from '../input/lines.js';
import { Block, ROW_FIELDS, viewOf } from './block.js';
import type { Dialect } from './dialect.js';

const BACKSLASH = 92;

export interface Scan {
  /** The records that are whole and well formed. It is valid until the next scan. */
  readonly block: Block;
  /** The offset and the line at which they end. */
  readonly end: number;
  readonly line: number;
  /** What is wrong with the quoted field of the next record, if they end before the lines do. */
  readonly fault: QuoteFault | undefined;
}

export interface QuoteFault {
  readonly openingLine: number;
  /** The line on which text follows the closing quote, or `undefined` if there is no such quote. */
  readonly closingLine: number | undefined;
}

/** Finds the records in some lines, and the bounds of their cells. */
export class Scanner {
  private bounds: Int32Array = new Int32Array(16);
  private rows: Int32Array = new Int32Array(4 * ROW_FIELDS);
  private readonly delimiter: Uint8Array;
  /** The line ends that the scan has passed. */
  private lineEnds = 0;

  constructor(private readonly dialect: Dialect) {
    this.delimiter = new TextEncoder().encode(dialect.delimiter);
  }

  scan(lines: Lines, firstLine: number): Scan {
    const { bytes } = lines;
    const view = viewOf(bytes);
    const { hasQuotes } = this.dialect;
    const [lead, delimiterLength] = [this.delimiter[0], this.delimiter.length];
    const leads = Math.imul(lead, 0x01010101);
    let { bounds } = this;
    let fault: QuoteFault | undefined;
    let [cells, rowFields] = [0, 0];
    // Where the current record starts.
    let [recordStart, recordCell, recordLine] = [0, 0, 0];
    this.lineEnds = 0;

    // Each turn takes one cell, and leaves `at` on the delimiter or line end after it.
    for (let at = 0; at < bytes.length;) {
      let start = at;
      let end;
      if (bytes[at] <= SPACE) at = this.pastPadding(bytes, at);
      if (bytes[at] === QUOTE && hasQuotes) {
        const openingLine = this.lineEnds;
        start = at + 1;
        end = this.closingQuote(bytes, view, start);
        if (end >= 0) at = this.pastPadding(bytes, end + 1);
        if (end < 0 || !this.endsCell(bytes, at)) {
          const closingLine = end < 0 ? undefined : firstLine + this.lineEnds;
          fault = { openingLine: firstLine + openingLine, closingLine };
          break;
        }
      } else {
        at = nextCandidate(view, at, leads);
        while (!this.endsCell(bytes, at)) at = nextCandidate(view, at + 1, leads);
        end = at;
      }

      if (2 * cells === bounds.length) bounds = this.bounds = doubled(bounds);
      bounds[2 * cells] = start;
      bounds[2 * cells + 1] = end;
      cells++;
      if (bytes[at] === lead) {
        at += delimiterLength;
        continue;
      }

      at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
      if (rowFields === this.rows.length) this.rows = doubled(this.rows);
      this.rows[rowFields++] = recordCell;
      this.rows[rowFields++] = cells - recordCell;
      this.rows[rowFields++] = recordLine;
      recordStart = at;
      recordCell = cells;
      recordLine = ++this.lineEnds;
    }

    const rows = this.rows.subarray(0, rowFields);
    const block = new Block(lines, bounds.subarray(0, 2 * cells), rows, firstLine, this.dialect);
    return { block, end: recordStart, line: firstLine + recordLine, fault };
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

  /** The quote that closes a field whose text starts at `start`, or -1. */
  private closingQuote(bytes: Uint8Array, view: DataView, start: number): number {
    for (let at = start; at < bytes.length; at++) {
      at = nextCandidate(view, at, QUOTE * 0x01010101);
      const byte = bytes[at];
      if (byte === QUOTE) {
        if (this.dialect.hasEscapes && isEscaped(bytes, at)) continue;
        if (bytes[at + 1] !== QUOTE) return at;
        at++;
      } else if (byte === CR || (byte === LF && bytes[at - 1] !== CR)) this.lineEnds++;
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
  for (let at = from; ; at += 4) {
    const word = view.getInt32(at, true);
    const zeroed = word ^ wanted;
    const marks = (((zeroed - 0x01010101) & ~zeroed) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080;
    if (marks !== 0) return at + ((31 - Math.clz32(marks & -marks)) >> 3);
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
