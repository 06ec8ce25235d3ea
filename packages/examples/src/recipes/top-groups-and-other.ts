/**
 * Keep the top groups, and put the rest under "other"
 *
 * The first pass finds the largest groups. The second groups again, with one key for all the rest.
 * The rest's figures come from its items, so a mean or a median is right too. `include` puts the
 * largest first. Here are the two commonest kinds of weather, and all the others.
 *
 * @group reports
 * @rank 27
 * @keywords top n and other, others bucket, pie chart slices, long tail, lump small categories
 */
import { collect, counting, countingBy, greatest, groupingToObject } from 'foldwise';
import { days } from './data/weather.js';

const counts = collect(
  days,
  countingBy((day) => day.weather),
);
const top = collect(
  counts,
  greatest(2, ([, count]) => count),
).map(([weather]) => weather);

const slices = collect(
  days,
  groupingToObject((day) => (top.includes(day.weather) ? day.weather : 'other'), counting(), {
    include: top,
  }),
);

console.log(slices); // => { sun: 1466, rain: 1087, other: 369 }
