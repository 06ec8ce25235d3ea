import type { Block } from '../records/block.js';
import { NumberParser } from './number-parser.js';
import { parseNumber, toDouble } from './number-syntax.js';

const [PERCENT, COMMA, MINUS, POINT, ZERO] = [37, 44, 45, 46, 48];

/** Up to this many digits make an exact integer. Divided by an exact power, it rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
];

/** Reads `number`, `integer` and `percent`. Plain spellings are read here, straight from the bytes. */
export class NumberReader extends NumberParser {
  /** The values of the markers that look like numbers, such as -999. Their cells are not plain. */
  protected readonly numericMarkers = (this.schema.options.missing ?? [])
    .flatMap((marker) => Object.values(parseNumber(marker.trim())?.readings ?? {}))
    .flatMap((reading) => (reading ? [toDouble(reading, this.places)] : []));

  /** The plain spelling is a minus, digits, the column's decimal mark and more digits. */
  read(block: Block, cell: number): number | null {
    const { bytes } = block;
    let start = block.start(cell);
    let end = block.end(cell);
    if (this.places > 0 && (start === end || bytes[--end] !== PERCENT)) {
      return this.convert(block, cell);
    }
    const isNegative = bytes[start] === MINUS;
    if (isNegative) start++;

    let value = 0;
    let mark = -1;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) value = value * 10 + digit;
      else if (mark < 0) mark = at;
      else return this.convert(block, cell);
    }

    const digits = end - start - (mark < 0 ? 0 : 1);
    const decimals = mark < 0 ? 0 : end - mark - 1;
    if (digits <= 0 || (mark >= 0 && !this.isDecimalMark(block, cell, bytes[mark], decimals))) {
      return this.convert(block, cell);
    }
    if (digits > EXACT_DIGITS) return this.readLong(block, cell);
    if (decimals + this.places > 0) value /= POWERS_OF_TEN[decimals + this.places];
    if (isNegative) value = -value;
    const mayBeMarker = this.numericMarkers.length > 0 && this.numericMarkers.includes(value);
    return mayBeMarker ? this.convert(block, cell) : value;
  }

  /** Whether the one byte among a cell's digits is surely its decimal mark. */
  private isDecimalMark(block: Block, cell: number, byte: number, decimals: number): boolean {
    const { decimal, assumesPoint } = this.facts;
    if (this.isInteger) return false;
    if (decimal) return byte === (decimal.value === '.' ? POINT : COMMA);
    return byte === POINT && (decimals !== 3 || (assumesPoint === true && !block.isQuoted(cell)));
  }

  /** A plain spelling with too many digits to be exact, as programs print doubles. */
  private readLong(block: Block, cell: number): number | null {
    if (this.column.type === 'number' && this.numericMarkers.length === 0) {
      const value = Number(block.slice(block.start(cell), block.end(cell)).replace(',', '.'));
      if (Number.isFinite(value)) return value;
    }
    return this.convert(block, cell);
  }
}
