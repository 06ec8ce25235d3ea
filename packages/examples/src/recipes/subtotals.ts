/**
 * Make a table with subtotals and a grand total
 *
 * `groupingWithSubtotals` follows each group's rows with its subtotal, and ends with the grand total.
 * `level` says how many keys a row has. Every figure comes from the items themselves, so the median
 * of a subtotal is a true one. Here are the days with snow since 2014.
 *
 * @group reports
 * @rank 12
 * @keywords ROLLUP, total row, margins, group footer, nested totals
 */
import { collect, counting, groupingWithSubtotals, median, periodOf } from 'foldwise';
import { days } from './data/weather.js';

const yearOf = periodOf('year');

const rows = collect(
  days.filter((day) => day.weather === 'snow' && day.date >= '2014'),
  groupingWithSubtotals(
    { city: (day) => day.city, year: (day) => yearOf(day.date) },
    { days: counting(), low: median((day) => day.low) },
    { sorted: true },
  ),
);

console.log(rows);
// => [
//   { level: 2, city: 'New York', year: '2014', days: 20, low: -3.75 },
//   { level: 2, city: 'New York', year: '2015', days: 20, low: -6.6 },
//   { level: 1, city: 'New York', days: 40, low: -6.3 },
//   { level: 2, city: 'Seattle', year: '2014', days: 2, low: -2.4 },
//   { level: 1, city: 'Seattle', days: 2, low: -2.4 },
//   { level: 0, days: 42, low: -6 },
// ]
