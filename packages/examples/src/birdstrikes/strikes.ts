import { createReadStream } from 'node:fs';
import { streamAsync } from 'foldwise';
import { type CsvError, csvSchema, streamCsv } from 'foldwise/csv';

const COLUMNS = {
  state: { type: 'text?', header: 'Origin State' },
  knots: { type: 'number?', header: 'Speed IAS in knots' },
  // The first column, where a row of totals says what it is.
  label: { type: 'text', header: 1 },
} as const;

/** One report of a bird strike. An empty cell is `null`. */
export interface Strike {
  readonly state: string | null;
  readonly knots: number | null;
}

const TOTALS = /^(grand )?totals?:?$/i;

/** Streams the reports in a CSV file, less any rows of totals. Any other bad row is an error. */
export function readStrikes(path: string, encoding?: string): AsyncIterable<Strike> {
  const strikes = csvSchema(COLUMNS, { encoding });
  const rows = streamCsv(createReadStream(path), strikes, { onBadRow: skipTotals });
  return streamAsync(rows).filter(({ label }) => !TOTALS.test(label));
}

function skipTotals(error: CsvError): void {
  if (error.column !== undefined || !TOTALS.test(error.cell ?? '')) throw error;
}
