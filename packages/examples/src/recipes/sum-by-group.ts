/**
 * Sum by group, as GROUP BY does
 *
 * `groupingToRows` gives a plain object for each group. Its first argument names the fields to group
 * by, and its second the figures to work out. Add a line to either for another key or another figure.
 *
 * @group reports
 * @rank 1
 * @keywords group by and sum, total per group, average per group, group by multiple keys, array of objects, sumBy, aggregate
 */
import { collect, counting, groupingToRows, summing } from 'foldwise';
import { days } from './data/weather.js';

const rows = collect(
  days,
  groupingToRows(
    { city: (day) => day.city },
    { days: counting(), rain: summing((day) => day.precipitation) },
  ),
);

console.log(rows);
// => [{ city: 'Seattle', days: 1461, rain: 4426 }, { city: 'New York', days: 1461, rain: 4178.6 }]
