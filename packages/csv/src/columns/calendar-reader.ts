import { formatDate } from '@foldwise/time';
import type { Block } from '../records/block.js';
import { ParsingReader, shownBy } from './column-reader.js';
import { parseDate, type WrittenDate } from './date-syntax.js';
import { DATE_LENGTH } from './iso-time.js';

const ORDER_NAMES = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };

/** What `date` and `datetime` share: choosing the order of day, month and year. */
export abstract class CalendarReader<T> extends ParsingReader<T> {
  /** Whether a date might be one of the stated markers, as 1900-01-01 often is. */
  protected readonly hasMarkers = (this.schema.options.missing ?? []).some(
    (marker) => marker.trim().length >= DATE_LENGTH,
  );

  override observe(block: Block, cell: number, line: number): void {
    if (this.facts.dateOrder) return;
    const text = this.textOf(block, cell);
    const written = /^\d{4}/.test(text) || this.isMissing(text) ? undefined : parseDate(text);
    if (!written || written.hasShortYear) return;
    const { dmy, mdy } = written.readings;
    if (Number.isNaN(dmy) === Number.isNaN(mdy)) return;
    this.facts.dateOrder = {
      value: Number.isNaN(mdy) ? 'dmy' : 'mdy',
      source: shownBy(text, line),
    };
  }

  /** The days since 1970 of a date. */
  protected dayOf(text: string, { readings, hasShortYear }: WrittenDate): number {
    const { dateOrder } = this.facts;
    const possible = Object.values(readings).filter((days) => !Number.isNaN(days));
    if (possible.length === 0) {
      const remedy = 'Correct it, or add it to the option missing.';
      throw this.refuse(text, `is not a day of the calendar. ${remedy}`);
    }
    if (hasShortYear && !this.schema.options.dateOrder) {
      const remedy = "State the option dateOrder, as 'dmy', 'mdy' or 'ymd'.";
      throw this.refuse(
        text,
        `has a year of two digits, which could be any of its parts. ${remedy}`,
      );
    }
    if (dateOrder) {
      const days = readings[dateOrder.value] ?? NaN;
      if (!Number.isNaN(days)) return days;
      throw this.refuse(
        text,
        `is no date with ${ORDER_NAMES[dateOrder.value]}, which ${dateOrder.source} shows. ` +
          "A column has one order: check the option dateOrder, or declare the column as 'text'.",
      );
    }
    if (possible.every((days) => days === possible[0])) return possible[0];
    const [dmy, mdy] = possible.map(formatDate);
    throw this.refuse(
      text,
      `is ${dmy} with dateOrder: 'dmy', and ${mdy} with dateOrder: 'mdy'. The first 10,000 rows ` +
        'do not show which, so state the option dateOrder.',
      true,
    );
  }
}
