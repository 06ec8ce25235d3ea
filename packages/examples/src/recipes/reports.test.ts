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
  .map(([city, date, rain, high, low, , weather]) => ({
    city,
    date,
    rain: +rain,
    high: +high,
    low: +low,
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

function snowOf(some) {
  const snowy = some.filter((day) => day.weather === 'snow' && day.date >= '2014');
  const lows = snowy.map((day) => day.low).sort((a, b) => a - b);
  const middle = (lows[(lows.length - 1) >> 1] + lows[lows.length >> 1]) / 2;
  return { days: lows.length, low: expect.closeTo(middle, 10) };
}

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
  [
    'fill-missing-months',
    { period: '2012-01', result: kindsOf(daysIn('Seattle', '2012-01')).snow },
    MONTHS.map((month) => kindsOf(daysIn('Seattle', `2012-${month}`)).snow),
  ],
  [
    'subtotals',
    [
      { level: 2, city: 'New York', year: '2014', ...snowOf(daysIn('New York', '2014')) },
      { level: 2, city: 'New York', year: '2015', ...snowOf(daysIn('New York', '2015')) },
      { level: 1, city: 'New York', ...snowOf(daysIn('New York')) },
      { level: 2, city: 'Seattle', year: '2014', ...snowOf(daysIn('Seattle', '2014')) },
      { level: 1, city: 'Seattle', ...snowOf(daysIn('Seattle')) },
      { level: 0, ...snowOf(days) },
    ],
  ],
  [
    'weekly-totals-in-a-time-zone',
    [
      { period: '2024-03-04', result: 40 + 25 },
      { period: '2024-03-11', result: 0 },
      { period: '2024-03-18', result: 10 },
      { period: '2024-03-25', result: 0 },
    ],
  ],
  [
    'leaderboard-with-ties',
    daysIn('Seattle')
      .map(({ date, high }, _, all) => ({
        rank: 1 + all.filter((day) => day.high > high).length,
        date,
        high,
      }))
      .filter(({ rank }) => rank <= 3)
      .sort((a, b) => a.rank - b.rank),
  ],
  [
    'share-and-change-on-each-row',
    [
      { shop: 'north', month: 1, amount: 30, share: 30 / 80, change: null },
      { shop: 'south', month: 1, amount: 15, share: 15 / 20, change: null },
      { shop: 'north', month: 2, amount: 50, share: 50 / 80, change: 50 - 30 },
      { shop: 'south', month: 2, amount: 5, share: 5 / 20, change: 5 - 15 },
    ],
  ],
  [
    'invoice-totals',
    [
      { invoice: 'A-1', total: '0.30' },
      { invoice: 'A-2', total: '1150.00' },
    ],
  ],
  [
    'pivot-chosen-at-run-time',
    CITIES.toSorted().map((city) => ({
      city,
      days: daysIn(city).length,
      hottest: Math.max(...daysIn(city).map((day) => day.high)),
    })),
  ],
  [
    'summary-for-each-kind-of-event',
    {
      view: new Map([
        ['/', 2],
        ['/cart', 1],
      ]),
      purchase: 42,
      error: [],
    },
  ],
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

test.each(ANSWERS)('%s prints the right answer', async (slug, ...answers) => {
  expect(await printedBy(slug)).toEqual(answers);
});
