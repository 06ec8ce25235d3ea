/**
 * Group by month, and fill in the months that have no items
 *
 * A group exists only once an item falls in it, so a chart would skip the empty months. List them
 * all in `include`, and each gets the downstream's empty result. Here are Seattle's snowy days in
 * 2012.
 *
 * @group reports
 * @rank 30
 * @keywords fill gaps, missing dates, zero fill, empty groups, time series, generate_series, reindex, resample
 */
import { collect, counting, groupingBy } from 'foldwise';
import { days } from './data/weather.js';

const months = Array.from({ length: 12 }, (_, i) => `2012-${String(i + 1).padStart(2, '0')}`);

const snowyDays = collect(
  days.filter((day) => day.city === 'Seattle' && day.weather === 'snow' && day.date < '2013'),
  groupingBy((day) => day.date.slice(0, 7), counting(), { include: months }),
);

console.log([...snowyDays.values()]); // => [7, 3, 5, 1, 0, 0, 0, 0, 0, 0, 0, 5]
