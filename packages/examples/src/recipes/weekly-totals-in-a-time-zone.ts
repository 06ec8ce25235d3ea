/**
 * Total by week in a time zone, with the empty weeks
 *
 * `binningByPeriod` cuts time where the clocks of `timeZone` do, summer time included. The second
 * order came on Monday in UTC, but on Sunday evening in New York. A week has the label of its first
 * day, and `to` runs the report on to the end of the month.
 *
 * @group reports
 * @rank 28
 * @keywords weekly totals, sales per week, group by week, daily totals, timezone, daylight saving, DST, date_trunc, resample
 */
import { binningByPeriod, collect, summing } from 'foldwise';

const orders = [
  { at: new Date('2024-03-05T15:00Z'), amount: 40 },
  { at: new Date('2024-03-11T03:30Z'), amount: 25 },
  { at: new Date('2024-03-18T04:30Z'), amount: 10 },
];

const weeks = collect(
  orders,
  binningByPeriod(
    (order) => order.at,
    'week',
    summing((order) => order.amount),
    {
      timeZone: 'America/New_York',
      to: '2024-03-31',
    },
  ),
);

console.log(weeks);
// => [
//   { period: '2024-03-04', result: 65 },
//   { period: '2024-03-11', result: 0 },
//   { period: '2024-03-18', result: 10 },
//   { period: '2024-03-25', result: 0 },
// ]
