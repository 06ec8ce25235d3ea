import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printedBy, RECIPES } from '../../test/recipe.js';

const days = readFileSync(
  join(RECIPES, '../../node_modules/vega-datasets/data/weather.csv'),
  'utf8',
)
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','))
  .map(([city, date, rain, high, , , weather]) => ({
    city,
    date,
    rain: +rain,
    high: +high,
    weather,
  }));

const CITIES = ['Seattle', 'New York'];
const KINDS = ['sun', 'rain', 'drizzle', 'fog', 'snow'];
const MONTHS = '01 02 03 04 05 06 07 08 09 10 11 12'.split(' ');

const daysIn = (city, period = '') =>
  days.filter((day) => day.city === city && day.date.startsWith(period));
const sum = (some, value) => some.reduce((total, day) => total + value(day), 0);
const rainOf = (some) => sum(some, (day) => day.rain);
const objectOf = (keys, value) => Object.fromEntries(keys.map((key) => [key, value(key)]));
const kindsOf = (some) =>
  objectOf(KINDS, (kind) => some.filter((day) => day.weather === kind).length);

/** What each recipe prints, in plain array code. */
const ANSWERS = [
  [
    'sum-by-group',
    CITIES.map((city) => ({
      city,
      days: 4 * 365 + 1,
      rain: expect.closeTo(rainOf(daysIn(city)), 8),
    })),
  ],
  [
    'dashboard-response',
    {
      days: days.length,
      byWeather: kindsOf(days),
      cities: CITIES.map((city) => ({
        city,
        hottest: Math.max(...daysIn(city).map((day) => day.high)),
      })),
    },
  ],
  [
    'pivot-table',
    objectOf(['2012', '2013', '2014', '2015'], (year) => kindsOf(daysIn('Seattle', year))),
  ],
  [
    'top-groups-with-share',
    MONTHS.map((month) => [
      month,
      rainOf(daysIn('Seattle').filter((day) => day.date.includes(`-${month}-`))),
    ])
      .sort(([, a], [, b]) => b - a)
      .slice(0, 3)
      .map(([month, rain]) => ({
        month,
        percent: Math.round((100 * rain) / rainOf(daysIn('Seattle'))),
      })),
  ],
  ['fill-missing-months', MONTHS.map((month) => kindsOf(daysIn('Seattle', `2012-${month}`)).snow)],
  [
    'histogram',
    [-10, 0, 10, 20, 30].map((from) => ({
      from,
      to: from + 10,
      result: days.filter(({ high }) => high >= from && high < from + 10).length,
    })),
  ],
  ['group-by-tags', new Map(Object.entries({ css: ['Grids', 'Colours'], layout: ['Grids'] }))],
  [
    'weighted-average',
    objectOf(CITIES, (city) =>
      expect.closeTo(sum(daysIn(city), (day) => day.high * day.rain) / rainOf(daysIn(city)), 10),
    ),
  ],
  [
    'group-by-dayjs-or-objectid',
    [
      { user: '65f1c0ffee0000000000000a', day: '2024-03-01', visits: 2 },
      { user: '65f1c0ffee0000000000000a', day: '2024-03-02', visits: 1 },
    ],
  ],
];

test.each(ANSWERS)('%s prints the right answer', async (slug, answer) => {
  expect(await printedBy(slug)).toEqual([answer]);
});
