/**
 * Let the user pick a pivot's fields and aggregates
 *
 * Keys and collectors are values, so keep a menu of each, and build the report from the names that
 * the user picks. Any field of such a row may be a key or a figure, and its type says so. With no
 * keys picked there is one row of totals. Check names that come from a request against the menus.
 *
 * @group reports
 * @rank 21
 * @keywords dynamic group by, runtime columns, configurable report, report builder, data grid, dimensions and measures
 */
import { collect, counting, groupingToRows, maxOf, periodOf, summing } from 'foldwise';
import { days } from './data/weather.js';

type Day = (typeof days)[number];

const yearOf = periodOf('year');

const KEYS = {
  city: (day: Day) => day.city,
  year: (day: Day) => yearOf(day.date),
  weather: (day: Day) => day.weather,
};
const FIGURES = {
  days: counting(),
  rain: summing((day: Day) => day.precipitation),
  hottest: maxOf((day: Day) => day.high),
};

const keys: (keyof typeof KEYS)[] = ['city']; // from the user's menus
const figures: (keyof typeof FIGURES)[] = ['days', 'hottest'];

const rows = collect(
  days,
  groupingToRows(
    Object.fromEntries(keys.map((name) => [name, KEYS[name]])),
    Object.fromEntries(figures.map((name) => [name, FIGURES[name]])),
    { sorted: true },
  ),
);

console.log(rows);
// => [
//   { city: 'New York', days: 1461, hottest: 37.8 },
//   { city: 'Seattle', days: 1461, hottest: 35.6 },
// ]
