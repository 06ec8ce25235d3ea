/**
 * Compute a seven-day moving average for each city
 *
 * Inside a grouping, each city has a window of its own, so the cities' rows may be mixed. A window
 * counts rows and not dates: each city's days must be in order, with none missing. The first six
 * days fill the window, and give no average.
 *
 * @group time
 * @rank 10
 * @keywords rolling mean, rolling average, sliding window, smoothing, SMA, 7-day average per group
 */
import { averaging, collect, gathering, groupingBy, last, teeing, windowSliding } from 'foldwise';
import { days } from './data/weather.js';

const weeklyHighs = collect(
  days,
  groupingBy(
    (day) => day.city,
    gathering(windowSliding(7, teeing({ day: last(), mean: averaging((day) => day.high) }))),
  ),
);

const latest = [...weeklyHighs].map(([city, weeks]) => {
  const { day, mean } = weeks[weeks.length - 1];
  return `${city}, week to ${day?.date}: ${mean?.toFixed(1)}`;
});
console.log(latest);
// => ['Seattle, week to 2015-12-31: 5.3', 'New York, week to 2015-12-31: 12.9']
