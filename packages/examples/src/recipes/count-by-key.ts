/**
 * Count items per key, such as days per weekday
 *
 * `countingBy` counts every key in one pass, with no list for each group. The keys come in the
 * order in which they were first seen: 2024 began on a Monday.
 *
 * @group reports
 * @rank 15
 * @keywords frequency table, tally, occurrences, countBy, value_counts, COUNT(*)
 */
import { collect, countingBy } from 'foldwise';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const days = Array.from({ length: 366 }, (_, i) => new Date(2024, 0, 1 + i));

const perWeekday = collect(
  days,
  countingBy((day) => WEEKDAYS[day.getDay()]),
);

console.log(perWeekday);
// => Map { 'Mon' => 53, 'Tue' => 53, 'Wed' => 52, 'Thu' => 52, 'Fri' => 52, 'Sat' => 52, 'Sun' => 52 }
