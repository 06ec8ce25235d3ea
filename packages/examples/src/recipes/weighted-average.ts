/**
 * Work out a weighted average
 *
 * `averagingWeighted` takes a value and a weight. Here is how warm it is when the rain falls: each
 * day's high counts by that day's rain, so dry days do not count at all.
 *
 * @group reports
 * @rank 45
 * @keywords weighted mean, VWAP, average price by quantity, GPA, SUMPRODUCT, np.average
 */
import { averagingWeighted, collect, groupingToObject } from 'foldwise';
import { days } from './data/weather.js';

const highs = collect(
  days,
  groupingToObject(
    (day) => day.city,
    averagingWeighted(
      (day) => day.high,
      (day) => day.precipitation,
    ),
  ),
);

console.log(highs); // => { Seattle: 12.737444645277904, 'New York': 16.579402192121762 }
