/**
 * Work out retention by monthly cohort
 *
 * A customer's cohort is the month of their first order. `annotating` finds it for each customer,
 * and adds it to each of their orders. Then count the different customers of each cohort in each
 * month.
 *
 * @group time
 * @rank 35
 * @keywords cohort analysis, first purchase month, returning customers
 */
import { annotating, collect, distinctCount, groupingToRows, minOf, periodOf } from 'foldwise';

const orders = [
  { customer: 'Ada', day: '2024-02-11' },
  { customer: 'Ada', day: '2024-01-05' },
  { customer: 'Ben', day: '2024-01-20' },
  { customer: 'Cy', day: '2024-02-02' },
];

const monthOf = periodOf('month');
const withCohort = collect(
  orders,
  annotating(
    minOf((order) => order.day),
    (order, firstDay) => ({ ...order, cohort: monthOf(firstDay) }),
    { by: (order) => order.customer },
  ),
);

const retention = collect(
  withCohort,
  groupingToRows(
    { cohort: (order) => order.cohort, month: (order) => monthOf(order.day) },
    { customers: distinctCount((order) => order.customer) },
    { sorted: true },
  ),
);

console.log(retention);
// => [
//   { cohort: '2024-01', month: '2024-01', customers: 2 },
//   { cohort: '2024-01', month: '2024-02', customers: 1 },
//   { cohort: '2024-02', month: '2024-02', customers: 1 },
// ]
