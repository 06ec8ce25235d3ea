/**
 * Make a pivot table, with zeros in the empty cells
 *
 * The outer grouping makes the rows, and the inner one the columns. `include` gives every row the
 * same columns in the same order, even where no item came. Here are Seattle's days of each kind.
 *
 * @group reports
 * @rank 20
 * @keywords crosstab, pivot_table, fill_value, contingency table, wide format, rows to columns, unstack
 */
import { collect, counting, groupingToObject, periodOf } from 'foldwise';
import { days } from './data/weather.js';

const yearOf = periodOf('year');
const kinds = ['sun', 'rain', 'drizzle', 'fog', 'snow'];

const table = collect(
  days.filter((day) => day.city === 'Seattle'),
  groupingToObject(
    (day) => yearOf(day.date),
    groupingToObject((day) => day.weather, counting(), { include: kinds }),
  ),
);

console.log(table);
// => {
//   2012: { sun: 118, rain: 191, drizzle: 31, fog: 5, snow: 21 },
//   2013: { sun: 173, rain: 158, drizzle: 15, fog: 16, snow: 3 },
//   2014: { sun: 187, rain: 148, drizzle: 0, fog: 28, snow: 2 },
//   2015: { sun: 162, rain: 144, drizzle: 7, fog: 52, snow: 0 },
// }
