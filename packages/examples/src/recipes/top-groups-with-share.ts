/**
 * Find the top three groups by total, each with its share
 *
 * One pass gives each group's total and the grand total. `greatest` then picks from the rows, as
 * ORDER BY and LIMIT would. Here are the three months that brought Seattle the most rain.
 *
 * @group reports
 * @rank 25
 * @keywords percentage of total, percent, ratio to total, top categories, best sellers, sort groups by sum
 */
import { collect, greatest, groupingToRows, summing, teeing } from 'foldwise';
import { days } from './data/weather.js';

const { months, total } = collect(
  days.filter((day) => day.city === 'Seattle'),
  teeing({
    months: groupingToRows(
      { month: (day) => day.date.slice(5, 7) },
      { rain: summing((day) => day.precipitation) },
    ),
    total: summing((day) => day.precipitation),
  }),
);
const top = collect(
  months,
  greatest(3, (row) => row.rain),
);

console.log(top.map(({ month, rain }) => ({ month, percent: Math.round((100 * rain) / total) })));
// => [{ month: '11', percent: 15 }, { month: '12', percent: 14 }, { month: '03', percent: 14 }]
