import { BLOCK, CsvQuotes, delimiterAsUnits, MAX_RECORD } from '@foldwise/csv/internal';
import { type Newline, Records } from './records.js';
import type { TextFile } from './text-file.js';

/** A CSV file for `readCsvBlocks`, in which a line end inside quotes does not end a record. */
export class CsvRecords extends Records {
  readonly quotes: CsvQuotes;

  /** A quote opens a field after any of the `delimiters`. */
  constructor(file: TextFile, delimiters: readonly string[]) {
    const separators = delimiters.map((delimiter) =>
      delimiterAsUnits(file.reader, delimiter, file.encoding),
    );
    super(file, newlineOf(file, new CsvQuotes([...separators, '\n', '\r'], file.encoding)));
    this.quotes = new CsvQuotes([...separators, this.newline], file.encoding);
  }

  /** The code units of the record at `start`. */
  unitsOf(start: number): string {
    const from = Math.max(start, this.file.markLength);
    return this.file.units(from, this.endOfOne(start) - from);
  }

  /** Where the first record that is not an empty line starts. */
  pastEmptyLines(): number {
    let offset = 0;
    while (offset < this.file.size && /^\r?\n?$/.test(this.unitsOf(offset))) {
      offset = this.endOfOne(offset);
    }
    return offset;
  }

  protected firstEnd(units: string): number {
    return this.quotes.indexOf(units, this.newline) + 1;
  }

  protected lastEnd(units: string): number {
    return this.quotes.lastIndexOf(units, this.newline) + 1;
  }

  protected unended(start: number, units: string): Error {
    const index = this.quotes.indexOfUnclosed(units);
    if (index < 0) return this.tooLong('record', start);
    const { reader, path, size, width } = this.file;
    const offset = start + index * width;
    const line = 1 + this.linesBefore(offset);
    const quote = `${reader}: the quote on line ${line}, at byte ${offset} of ${path},`;
    const rule = 'A field that starts with a quote ends with one, and doubles any inside it.';
    if (size - start <= MAX_RECORD) return new SyntaxError(`${quote} is never closed. ${rule}`);
    return new RangeError(
      `${quote} is not closed, or its record is longer than the limit of ` +
        `${MAX_RECORD / 2 ** 20} MiB. ${rule}`,
    );
  }
}

/** The rule for lines, but of the head alone, and outside quotes: a field may hold either. */
function newlineOf(file: TextFile, quotes: CsvQuotes): Newline {
  for (let length = BLOCK; ; length *= 2) {
    // A last CR may be half of a CRLF, and a last LF may be a stray one.
    const head = file.units(file.markLength, length).replace(/\r?\n$|\r$/, '');
    if (quotes.indexOf(head, '\n') >= 0) return '\n';
    if (quotes.indexOf(head, '\r') >= 0) return '\r';
    if (length >= Math.min(file.size, MAX_RECORD)) return '\n';
  }
}
