import { DAY, formatDate, type TimeZone, timeZoneNamed } from '@foldwise/time';
import type { Block } from '../records/block.js';
import { CellCache } from './cell-cache.js';
import { type ColumnContext, ParsingReader, shownBy } from './column-reader.js';
import { parseDate, type WrittenDate } from './date-syntax.js';
import { DATE_LENGTH, isoDay, isoLocalTime, isoOffset, startOfOffset } from './iso-time.js';

const ORDER_NAMES = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };

/** What `date` and `datetime` share: choosing the order of day, month and year. */
abstract class CalendarReader<T> extends ParsingReader<T> {
  /** Whether a date might be one of the stated markers, as 1900-01-01 often is. */
  protected readonly hasMarkers: boolean;
  private readonly isOrderStated: boolean;

  constructor(context: ColumnContext) {
    super(context);
    const { missing = [], dateOrder } = context.options;
    this.hasMarkers = missing.some((marker) => marker.length >= DATE_LENGTH);
    this.isOrderStated = dateOrder !== undefined;
  }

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
    if (hasShortYear && !this.isOrderStated) {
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

export class DateReader extends CalendarReader<string> {
  private readonly cache = new CellCache<string | null>();

  read(block: Block, cell: number): string | null {
    const value = this.cache.get(block, cell);
    return value === undefined ? this.cache.add(block, cell, this.decode(block, cell)) : value;
  }

  private decode(block: Block, cell: number): string | null {
    const { bytes } = block;
    const [start, end] = [block.start(cell), block.end(cell)];
    const plain =
      end - start === DATE_LENGTH ? isoDay(bytes, start) : isoLocalTime(bytes, start, end);
    if (Number.isNaN(plain) || this.hasMarkers) return this.convert(block, cell);
    return block.slice(start, start + DATE_LENGTH);
  }

  protected parse(text: string): string {
    const written = parseDate(text);
    if (!written) throw this.refuseAsNot(text, 'a date, such as 2024-03-04 or 4 Mar 2024');
    const { time } = written;
    if (time?.offset !== undefined && time.clock !== 0) {
      const remedy = "Declare the column as 'datetime'.";
      throw this.refuse(text, `is an instant, whose date depends on the time zone. ${remedy}`);
    }
    return formatDate(this.dayOf(text, written));
  }
}

export class DateTimeReader extends CalendarReader<Date> {
  private readonly zone: TimeZone | undefined;

  constructor(context: ColumnContext) {
    super(context);
    const { timeZone } = context.options;
    this.zone = timeZone === undefined ? undefined : timeZoneNamed('csvSchema', timeZone);
  }

  read(block: Block, cell: number): Date | null {
    const { bytes } = block;
    const [start, end] = [block.start(cell), block.end(cell)];
    const offsetStart = startOfOffset(bytes, start, end);
    const local = this.hasMarkers ? NaN : isoLocalTime(bytes, start, offsetStart);
    if (!Number.isNaN(local)) {
      const instant =
        offsetStart < end ? local - isoOffset(bytes, offsetStart) : this.zone?.instantOf(local);
      if (instant !== undefined && !Number.isNaN(instant)) return new Date(instant);
    }
    return this.convert(block, cell);
  }

  protected parse(text: string): Date {
    const written = parseDate(text);
    if (!written) throw this.refuseAsNot(text, 'a date with a time, such as 2024-03-04 15:30');
    const { time } = written;
    if (!time) throw this.refuse(text, "has no time. Declare the column as 'date'.");
    if (time.offset === undefined && !this.zone) {
      const remedy = "State the option timeZone, such as 'Europe/Paris' or 'UTC'.";
      throw this.refuse(text, `has no offset from UTC. ${remedy}`);
    }
    const local = this.dayOf(text, written) * DAY + time.clock;
    return new Date(time.offset === undefined ? this.zone!.instantOf(local) : local - time.offset);
  }
}
