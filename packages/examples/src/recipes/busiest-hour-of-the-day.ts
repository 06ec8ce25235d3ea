/**
 * Find the busiest hour of the day
 *
 * `periodOf('hour')` labels one hour of one date, as in `'2024-03-30T09:00+01:00'`. To put the same
 * hour of every day in one group, take the hour out of that label. It is the local hour, so it stays
 * right when the clocks change, as they did in Paris between these two days.
 *
 * @group time
 * @rank 28
 * @keywords peak hour, group by hour of day, time of day, EXTRACT(HOUR), getHours in a time zone
 */
import { collect, countingBy, maxBy, periodOf } from 'foldwise';

const orders = ['2024-03-30T08:15Z', '2024-03-30T17:40Z', '2024-03-31T07:05Z'];

const hourOf = periodOf('hour', { timeZone: 'Europe/Paris' });
const perHour = collect(
  orders,
  countingBy((at) => Number(hourOf(at).slice(11, 13))),
);
console.log(perHour); // => Map { 9 => 2, 18 => 1 }

const busiest = collect(
  perHour,
  maxBy(([, count]) => count),
);
console.log(busiest); // => [9, 2]
