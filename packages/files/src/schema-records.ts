import { BLOCK, CsvQuotes, delimiterAsUnits, type Dialect } from '@foldwise/csv/internal';
import { Records } from './records.js';
import type { TextFile } from './text-file.js';

/** A CSV file as `readCsv` sees it: LF, CRLF and CR all end a record, unless they are in quotes. */
export class SchemaRecords extends Records {
  private readonly quotes: CsvQuotes;

  constructor(file: TextFile, dialect: Dialect) {
    super(file, '\n', 'any');
    const delimiter = delimiterAsUnits(file.reader, dialect.delimiter, file.encoding);
    this.quotes = new CsvQuotes([delimiter, '\n', '\r'], file.encoding, dialect);
  }

  /** In a block with no quote every LF ends a record, which shows with no decoding. */
  override endOfBlock(start: number, end: number): number {
    const bytes = this.file.read(start, Math.min(BLOCK, end - start));
    const last = this.file.width === 1 && !bytes.includes('"') ? bytes.lastIndexOf('\n') : -1;
    return last >= 0 ? start + last + 1 : super.endOfBlock(start, end);
  }

  protected firstEnd(units: string): number {
    const end = this.quotes.indexOf(withoutLastCr(units), '\r\n') + 1;
    return end > 0 && units.startsWith('\r\n', end - 1) ? end + 1 : end;
  }

  protected lastEnd(units: string): number {
    return this.quotes.lastIndexOf(withoutLastCr(units), '\r\n') + 1;
  }

  protected unended(start: number): Error {
    return new UnendedRecord(`The record at byte ${start} has no end`);
  }
}

/** The splitter can find no later record. The reader will say why, when it gets that far. */
export class UnendedRecord extends Error {}

/** A last CR may be half of a CRLF. */
function withoutLastCr(units: string): string {
  return units.endsWith('\r') ? units.slice(0, -1) : units;
}
