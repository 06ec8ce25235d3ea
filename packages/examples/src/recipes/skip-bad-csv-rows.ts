/**
 * Skip and count the bad rows of a CSV file
 *
 * `onBadRow` gets the error that would have been thrown, and the row is left out. A second collector
 * takes those errors, so it counts them all and holds only the first few. A fault in the header, the
 * quoting or the encoding still throws, since no later row could be trusted.
 *
 * @group files
 * @rank 4
 * @keywords invalid rows, malformed, dirty data, validation report, on_bad_lines, ignore_errors,
 * rejects, ragged, short row, continue on error
 */
import { accumulate, collect, countingBy, head, mapping, summing, teeing } from 'foldwise';
import { type CsvError, csvSchema, parseCsv } from 'foldwise/csv';

const text = `shop,day,amount
north,2024-03-01,20
south,2024-02-30,5
north,2024-03-02,twelve
south,2024-03-02
south,2024-03-03,7.5`;

const sales = csvSchema({ shop: 'text', day: 'date', amount: 'number' });

const rejects = accumulate(
  teeing({
    byColumn: countingBy((error: CsvError) => error.column ?? 'whole row'),
    firstLines: mapping((error: CsvError) => error.line, head(10)),
  }),
);
const rows = parseCsv(text, sales, { onBadRow: (error) => rejects.add(error) });
const total = collect(
  rows,
  summing((sale) => sale.amount),
);

console.log(total); // => 27.5
console.log(rejects.result());
// => { byColumn: Map { 'day' => 1, 'amount' => 1, 'whole row' => 1 }, firstLines: [3, 4, 5] }
