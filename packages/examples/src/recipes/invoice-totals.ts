/**
 * Add up invoice totals, exact to the cent
 *
 * As doubles, 0.10 and 0.20 make 0.30000000000000004. `summingDecimal` adds the digits as they are
 * written, from numbers or from the strings that a database gives for a NUMERIC column. As a string,
 * the total keeps its decimals.
 *
 * @group reports
 * @rank 22
 * @keywords sum money, currency, prices, decimal, floating point error, rounding, accounting
 */
import { collect, groupingToRows, summingDecimal } from 'foldwise';

const lines = [
  { invoice: 'A-1', amount: '0.10' },
  { invoice: 'A-1', amount: '0.20' },
  { invoice: 'A-2', amount: '1199.99' },
  { invoice: 'A-2', amount: '-49.99' },
];

const invoices = collect(
  lines,
  groupingToRows(
    { invoice: (line) => line.invoice },
    { total: summingDecimal((line) => line.amount, { as: 'string' }) },
  ),
);

console.log(invoices);
// => [
//   { invoice: 'A-1', total: '0.30' },
//   { invoice: 'A-2', total: '1150.00' },
// ]
