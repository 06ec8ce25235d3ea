/**
 * Get the latest record in each group
 *
 * `maxBy` keeps the whole item that has the largest value, and here each order has a `maxBy` of its
 * own. The value may be a number, a Date or a string. `minBy` keeps the earliest record.
 *
 * @group ranking
 * @rank 10
 * @keywords latest per group, most recent row, newest per user, last status,
 *   last order of each customer, row with the max value in each group, DISTINCT ON, groupby idxmax
 */
import { collect, groupingBy, maxBy } from 'foldwise';

const events = [
  { order: 17, at: '2024-03-02', status: 'shipped' },
  { order: 18, at: '2024-03-02', status: 'paid' },
  { order: 17, at: '2024-03-01', status: 'paid' },
];

const latest = collect(
  events,
  groupingBy(
    (event) => event.order,
    maxBy((event) => event.at),
  ),
);

console.log([...latest.values()]);
// => [
//   { order: 17, at: '2024-03-02', status: 'shipped' },
//   { order: 18, at: '2024-03-02', status: 'paid' },
// ]
