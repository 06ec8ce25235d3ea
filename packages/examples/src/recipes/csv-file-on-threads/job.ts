import { type DSVRowString, dsvFormat } from 'd3-dsv';
import { counting, flatMapping, groupingToRows, summing } from 'foldwise';
import { type CsvRange, defineJob, readCsvBlocks } from 'foldwise/parallel';

export default defineJob({
  url: import.meta.url,
  *read(range: CsvRange) {
    const { parse } = dsvFormat(range.delimiter);
    for (const block of readCsvBlocks(range)) yield parse(block);
  },
  collector: () =>
    flatMapping(
      (rows: DSVRowString[]) => rows,
      groupingToRows(
        { size: (row) => row['Wildlife Size'] },
        { strikes: counting(), cost: summing((row) => Number(row['Cost Total $'])) },
      ),
    ),
});
