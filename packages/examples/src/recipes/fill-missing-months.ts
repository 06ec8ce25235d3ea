/**
 * Group by month, and fill in the months that have no items
 *
 * `binningByPeriod` gives every month from the first item's to the last's, so a chart has no gaps.
 * An empty month has the downstream's empty result. Here are Seattle's snowy days in 2012.
 *
 * @group reports
 * @rank 30
 * @keywords per month, monthly totals, fill gaps, missing dates, zero fill, empty groups, time series, generate_series, reindex, resample
 */
import { binningByPeriod, collect, counting } from 'foldwise';
import { days } from './data/weather.js';

const months = collect(
  days.filter((day) => day.city === 'Seattle' && day.weather === 'snow' && day.date < '2013'),
  binningByPeriod((day) => day.date, 'month', counting()),
);

console.log(months[0]); // => { period: '2012-01', result: 7 }
console.log(months.map((month) => month.result)); // => [7, 3, 5, 1, 0, 0, 0, 0, 0, 0, 0, 5]
