import { formatDate } from '@foldwise/time';
import type { Block } from '../records/block.js';
import { CalendarReader } from './calendar-reader.js';
import { CellCache } from './cell-cache.js';
import { parseDate } from './date-syntax.js';
import { DATE_LENGTH, isoDay, isoLocalTime } from './iso-time.js';

export class DateReader extends CalendarReader<string> {
  private readonly cache = new CellCache<string | null>(this.schema.columns.length);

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
