/**
 * Get the N lowest values for each key, in a sorted map
 *
 * From a CSV of accidents: for each driver's age, in order, the two lowest vehicle ages,
 * descending. Each group holds only two values, so the same collector suits a huge file, read with
 * a CSV parser and `collectAsync`.
 *
 * @group ranking
 * @rank 45
 * @keywords bottom n per group, smallest in each group, sorted keys, TreeMap
 */
import { collect, collectingAndThen, groupingBySorted, least, mapping } from 'foldwise';

const csv = `driverAge,vehicleAge
30,5
20,9
30,1
20,2
30,8
30,3`;

const accidents = csv
  .split('\n')
  .slice(1)
  .map((line) => line.split(',').map(Number));

const byDriverAge = collect(
  accidents,
  groupingBySorted(
    ([driverAge]) => driverAge,
    mapping(
      ([, vehicleAge]) => vehicleAge,
      collectingAndThen(least(2), (ages) => ages.toReversed()),
    ),
  ),
);

console.log([...byDriverAge]); // => [[20, [9, 2]], [30, [3, 1]]]
