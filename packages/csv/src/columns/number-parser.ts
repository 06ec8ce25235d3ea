import { show } from '@foldwise/checks';
import type { Block } from '../records/block.js';
import type { DecimalMark } from '../schema-types.js';
import { ParsingReader, shownBy } from './column-reader.js';
import {
  type Decimal,
  isWhole,
  parseNumber,
  toDouble,
  type WrittenNumber,
} from './number-syntax.js';

const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** Reads a number in any spelling, by the decimal mark and the currency sign of its column. */
export abstract class NumberParser extends ParsingReader<number> {
  protected readonly isInteger = this.column.type === 'integer';
  /** How far a percent sign moves the point. */
  protected readonly places = this.column.type === 'percent' ? 2 : 0;

  override observe(block: Block, cell: number, line: number): void {
    const { facts } = this;
    const text = this.textOf(block, cell);
    const mayShowMark = !facts.decimal && /[.,]/.test(text);
    const mayShowCurrency = !facts.currency && /\p{Sc}/u.test(text);
    if (!(mayShowMark || mayShowCurrency) || this.isMissing(text)) return;
    const written = parseNumber(text);
    const isPercent = this.places > 0;
    if (!written || (written.unit === '%') !== isPercent) return;

    const source = shownBy(text, line);
    if (written.unit !== '' && !isPercent) facts.currency ??= { value: written.unit, source };
    if (this.isSurelyFraction(written)) return;
    const shown = markShownBy(written);
    if (shown) facts.decimal ??= { value: shown, source };
    else if (text.includes('.') && !block.isQuoted(cell))
      facts.barePoint ??= { value: '.', source };
  }

  protected parse(text: string, isQuoted: boolean): number {
    const written = parseNumber(text);
    if (!written) throw this.refuseAsNot(text, this.isInteger ? 'an integer' : 'a number');
    this.checkUnit(text, written.unit);
    const reading = !this.isSurelyFraction(written) && this.chooseReading(text, written, isQuoted);
    if (!reading || (this.isInteger && !isWhole(reading))) {
      throw this.refuse(text, "is not an integer. Declare the column as 'number'.");
    }

    const value = toDouble(reading, this.places);
    if (this.isInteger ? !Number.isSafeInteger(value) : !Number.isFinite(value)) {
      const limit = this.isInteger ? '2^53 - 1, and would lose digits' : 'the largest number';
      throw this.refuse(text, `is beyond ${limit}. Declare the column as 'text'.`);
    }
    return value;
  }

  /** Whether a cell of an `integer` column is none under either mark. It then settles no mark. */
  private isSurelyFraction({ readings }: WrittenNumber): boolean {
    return (
      this.isInteger && !Object.values(readings).some((reading) => reading && isWhole(reading))
    );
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
