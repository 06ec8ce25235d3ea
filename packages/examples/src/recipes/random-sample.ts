/**
 * Take a random sample from each group
 *
 * `samplingBy` chooses by a hash of each item's key, so a run gives the same sample every time.
 * Pass `{ seed }` for another one. Here are three days of each city.
 *
 * @group large-data
 * @rank 50
 * @keywords reservoir sampling, stratified sample, sampleSize, TABLESAMPLE, reproducible, pick at random
 */
import { collect, groupingBy, samplingBy } from 'foldwise';
import { days } from './data/weather.js';

const samples = collect(
  days,
  groupingBy(
    (day) => day.city,
    samplingBy(3, (day) => [day.city, day.date]),
  ),
);

console.log(samples.get('Seattle')?.map((day) => day.date));
// => ['2014-01-12', '2014-05-18', '2015-07-10']
