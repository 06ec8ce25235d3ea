import { DELIMITERS } from '@foldwise/csv/internal';
import { CsvRecords } from './csv-records.js';
import type { TextFile } from './text-file.js';

/** The records in this many bytes below the header are compared with it, or more if it is long. */
const SAMPLE_LENGTH = 8 * 2 ** 10;

/**
 * The commonest delimiter outside quotes, in the last header row or else the first record. One that
 * the records below have just as often goes before one that they do not.
 */
export function detectDelimiter(file: TextFile, headerRows: number): string {
  const records = new CsvRecords(file, DELIMITERS);
  const outsideQuotes = (units: string): string =>
    Array.from(records.quotes.outside(units), ({ text }) => text).join('""');

  const start = records.past(headerRows - 1, records.pastEmptyLines());
  const header = outsideQuotes(records.unitsOf(start));
  const found = DELIMITERS.filter((delimiter) => header.includes(delimiter));
  if (found.length <= 1) return found[0] ?? DELIMITERS[0];

  const end = records.endOfOne(start);
  const length = Math.max(SAMPLE_LENGTH, 4 * (end - start));
  const lines = outsideQuotes(file.units(end, length)).split(records.newline);
  if (end + length < file.size) lines.pop();
  const below = lines.filter((line) => line.trim() !== '');
  const even = found.filter((delimiter) => {
    const count = countIn(header, delimiter);
    return below.every((line) => countIn(line, delimiter) === count);
  });

  // A name such as "amount (EUR, net)" over decimal commas makes even the comma look right.
  const names = even.length > 1 ? header.replace(/\([^()]*\)/g, '') : header;
  const candidates = even.length > 0 ? even : found;
  const counts = candidates.map((delimiter) => countIn(names, delimiter));
  return candidates[counts.indexOf(Math.max(...counts))];
}

function countIn(text: string, delimiter: string): number {
  return text.split(delimiter).length - 1;
}
