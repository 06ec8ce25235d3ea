// How a CSV file is laid out: what the user says, and what its first records show.

import { badNumber } from '@foldwise/checks';
import { checkDelimiter } from '@foldwise/csv/internal';
import { CsvRecords } from './csv-records.js';
import { detectDelimiter } from './detect-delimiter.js';
import type { TextFile } from './text-file.js';

/** The options of `splitCsv`, which its ranges carry on to the reader. */
interface CsvOptions {
  readonly headerRows?: number | undefined;
  readonly delimiter?: string | undefined;
}

export interface CsvLayout {
  readonly records: CsvRecords;
  readonly delimiter: string;
  /** The header's text, its last line end included. */
  readonly header: string;
  /** Where the first record after the header starts. */
  readonly bodyStart: number;
}

export function checkCsvOptions(reader: string, options: CsvOptions): void {
  const { headerRows = 1, delimiter = ',' } = options;
  if (!Number.isInteger(headerRows) || headerRows < 0) {
    throw badNumber(reader, 'headerRows', 'an integer from 0', headerRows);
  }
  checkDelimiter(reader, delimiter);
}

export function layoutOf(file: TextFile, options: CsvOptions): CsvLayout {
  file.checkIsText();
  const { headerRows = 1, delimiter = detectDelimiter(file, headerRows) } = options;
  const records = new CsvRecords(file, [delimiter]);
  const headerStart = headerRows > 0 ? records.pastEmptyLines() : 0;
  const bodyStart = records.past(headerRows, headerStart);
  const header = [...records.texts(headerStart, bodyStart)].join('');
  return { records, delimiter, header, bodyStart };
}
