import { DAY, type TimeZone, timeZoneNamed } from '@foldwise/time';
import type { Block } from '../records/block.js';
import { CalendarReader } from './calendar-reader.js';
import type { ColumnContext } from './column-reader.js';
import { parseDate } from './date-syntax.js';
import { isoLocalTime, isoOffset, startOfOffset } from './iso-time.js';

export class DateTimeReader extends CalendarReader<Date> {
  private readonly zone: TimeZone | undefined;

  constructor(context: ColumnContext) {
    super(context);
    const { timeZone } = context.schema.options;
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
