import { counting, groupingToRows, summing } from 'foldwise';
import { type CsvRange, type CsvRow, csvSchema, readCsv } from 'foldwise/files';
import { defineJob } from 'foldwise/parallel';

export const strikes = csvSchema({
  size: { type: 'text', header: 'Wildlife Size' },
  cost: { type: 'number', header: 'Cost Total $' },
});

export default defineJob({
  url: import.meta.url,
  read: (range: CsvRange) => readCsv(range, strikes),
  collector: () =>
    groupingToRows(
      { size: (strike: CsvRow<typeof strikes>) => strike.size },
      { strikes: counting(), cost: summing((strike) => strike.cost) },
    ),
});
