/**
 * Make a histogram
 *
 * `binning` gives every bin from the lowest value to the highest, the empty ones too. A bin takes
 * its `from` but not its `to`. For bins of different widths, pass an array of edges.
 *
 * @group reports
 * @rank 35
 * @keywords bins, buckets, distribution, group by range, age groups, price ranges, d3.bin, pd.cut, width_bucket
 */
import { binning, collect, counting } from 'foldwise';
import { days } from './data/weather.js';

const bins = collect(
  days,
  binning((day) => day.high, { width: 10 }, counting()),
);

console.log(bins);
// => [
//   { from: -10, to: 0, result: 52 },
//   { from: 0, to: 10, result: 630 },
//   { from: 10, to: 20, result: 1101 },
//   { from: 20, to: 30, result: 954 },
//   { from: 30, to: 40, result: 185 },
// ]
