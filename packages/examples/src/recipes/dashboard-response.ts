/**
 * Build a dashboard's JSON response in one pass
 *
 * `JSON.stringify` writes a `Map` as `{}`. `teeing`, `groupingToRows` and `groupingToObject` give
 * plain objects and arrays, so this result can be sent as it is.
 *
 * @group reports
 * @rank 10
 * @keywords API response, res.json, JSON.stringify gives an empty object, serialize a Map, KPIs, several aggregates
 */
import { collect, counting, groupingToObject, groupingToRows, maxOf, teeing } from 'foldwise';
import { days } from './data/weather.js';

const response = collect(
  days,
  teeing({
    days: counting(),
    byWeather: groupingToObject((day) => day.weather, counting()),
    cities: groupingToRows({ city: (day) => day.city }, { hottest: maxOf((day) => day.high) }),
  }),
);

console.log(JSON.parse(JSON.stringify(response)));
// => {
//   days: 2922,
//   byWeather: { drizzle: 111, rain: 1087, sun: 1466, snow: 119, fog: 139 },
//   cities: [{ city: 'Seattle', hottest: 35.6 }, { city: 'New York', hottest: 37.8 }],
// }
