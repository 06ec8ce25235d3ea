import { show } from '@foldwise/checks';
import type { Block } from '../records/block.js';
import type { DecimalMark } from '../schema-types.js';
import { type ColumnContext, ParsingReader, shownBy } from './column-reader.js';
import {
  type Decimal,
  isWhole,
  parseNumber,
  toDouble,
  type WrittenNumber,
} from './number-syntax.js';

const [PERCENT, COMMA, MINUS, POINT, ZERO] = [37, 44, 45, 46, 48];

/** Up to this many digits fit in 32 bits. */
const SMALL_DIGITS = 9;
/** Up to this many digits make an exact integer. Divided by an exact power, it rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
];

const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** Reads `number`, `integer` and `percent`. */
export class NumberReader extends ParsingReader<number> {
  private readonly isInteger: boolean;
  /** How far a percent sign moves the point. */
  private readonly places: number;
  /** What the plain path would make of the markers that look like numbers, such as -999. */
  private readonly numericMarkers: readonly number[];
  private readonly takesBareDigits: boolean;

  constructor(context: ColumnContext) {
    super(context);
    const { column, options } = context;
    this.isInteger = column.type === 'integer';
    this.places = column.type === 'percent' ? 2 : 0;
    this.numericMarkers = (options.missing ?? [])
      .flatMap((marker) => Object.values(parseNumber(marker.trim())?.readings ?? {}))
      .flatMap((reading) => (reading ? [toDouble(reading, this.places)] : []));
    this.takesBareDigits = this.places === 0 && this.numericMarkers.length === 0;
  }

  /** A few digits and nothing else. This is short, so that V8 inlines it. */
  read(block: Block, cell: number): number | null {
    const { bytes } = block;
    const start = block.start(cell);
    const end = block.end(cell);
    if (!this.takesBareDigits || end === start || end - start > SMALL_DIGITS) {
      return this.readDecimal(block, cell);
    }
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return this.readDecimal(block, cell);
      value = (value * 10 + digit) | 0;
    }
    return value;
  }

  /** A minus, digits, the column's decimal mark and more digits. */
  private readDecimal(block: Block, cell: number): number | null {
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

  override observe(block: Block, cell: number, line: number): void {
    const { facts } = this;
    const text = this.textOf(block, cell);
    const showsNothingNew = facts.decimal
      ? facts.currency || !/\p{Sc}/u.test(text)
      : !/[^-\d]/.test(text);
    if (showsNothingNew || this.isMissing(text)) return;
    const written = parseNumber(text);
    if (!written || (written.unit === '%') !== this.places > 0) return;

    const { unit, hasMark, readings } = written;
    if (unit !== '' && unit !== '%')
      facts.currency ??= { value: unit, source: shownBy(text, line) };
    const shown = markShownBy(written);
    if (shown && (!this.isInteger || isWhole(readings[shown] as Decimal))) {
      facts.decimal ??= { value: shown, source: shownBy(text, line) };
    } else if (!shown && hasMark && text.includes('.') && !block.isQuoted(cell)) {
      facts.barePoint ??= { value: '.', source: shownBy(text, line) };
    }
  }

  protected parse(text: string, isQuoted: boolean): number {
    const written = parseNumber(text);
    if (!written) throw this.refuseAsNot(text, this.isInteger ? 'an integer' : 'a number');
    this.checkUnit(text, written.unit);
    const reading = this.chooseReading(text, written, isQuoted);
    const value = toDouble(reading, this.places);

    if (this.isInteger && !isWhole(reading)) {
      throw this.refuse(text, "is not an integer. Declare the column as 'number'.");
    }
    if (this.isInteger ? !Number.isSafeInteger(value) : !Number.isFinite(value)) {
      const limit = this.isInteger ? '2^53 - 1, and would lose digits' : 'the largest number';
      throw this.refuse(text, `is beyond ${limit}. Declare the column as 'text'.`);
    }
    return value;
  }

  private checkUnit(text: string, unit: string): void {
    const { currency } = this.facts;
    if (this.places > 0) {
      if (unit === '%') return;
      throw this.refuse(text, "has no % sign. Declare the column as 'number' to read it as it is.");
    }
    if (unit === '%') {
      throw this.refuse(
        text,
        "is a percentage. Declare the column as 'percent' to read 5% as 0.05.",
      );
    }
    if (unit === '' || unit === currency?.value) return;
    const conflict = currency
      ? `${currency.source} has ${show(currency.value)}`
      : 'the first 10,000 rows settle none for the column';
    const remedy = "Declare the column as 'text' to read amounts in several currencies.";
    throw this.refuse(text, `has the currency sign ${show(unit)}, but ${conflict}. ${remedy}`);
  }

  private chooseReading(text: string, written: WrittenNumber, isQuoted: boolean): Decimal {
    const { hasMark, readings } = written;
    const { decimal, assumesPoint, barePoint } = this.facts;
    const shown = markShownBy(written);
    const settled = decimal ?? (assumesPoint ? barePoint : undefined);
    if (shown && settled && shown !== settled.value) {
      throw this.refuse(
        text,
        `is written with a decimal ${MARK_NAMES[shown]}, but ${settled.source} shows a decimal ` +
          `${MARK_NAMES[settled.value]}. A column has one mark: check the option decimal, or ` +
          "declare the column as 'text'.",
      );
    }
    const isBarePoint = assumesPoint && !isQuoted && text.includes('.');
    const mark = shown ?? decimal?.value ?? (isBarePoint || !hasMark ? '.' : undefined);
    if (mark) return readings[mark] as Decimal;

    const [byPoint, byComma] = [readings['.'], readings[',']].map((reading) =>
      toDouble(reading as Decimal, this.places),
    );
    throw this.refuse(
      text,
      `is ${byPoint} with decimal: '.', and ${byComma} with decimal: ','. The first 10,000 rows ` +
        'do not show which, so state the option decimal.',
      true,
    );
  }
}

/** The decimal mark of a number that has only one reading. */
function markShownBy({ readings }: WrittenNumber): DecimalMark | undefined {
  if (readings['.'] && readings[',']) return undefined;
  return readings['.'] ? '.' : ',';
}
