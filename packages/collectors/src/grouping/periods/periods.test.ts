import fc from 'fast-check';
import { binningByPeriod, collect, counting, periodOf } from 'foldwise';
import { merging, saving } from 'foldwise/saved';
import { edited } from '../../../../saved/test/edit.js';
import { Temporal, zoned } from '../../../../time/test/temporal.js';
import { itself } from '../../../test/plain.js';
import { expectEverywhere, range } from '../../../test/runs.js';

const UNITS = ['hour', 'day', 'week', 'month', 'quarter', 'year'];
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const UTC = { timeZone: 'UTC' };

const counts = (unit, options) => binningByPeriod(itself, unit, counting(), options);
const periodsIn = (times, unit, options) =>
  collect(times, counts(unit, options)).map(({ period }) => period);

/** The label, by Temporal. */
function labelOf(instant, unit, { timeZone, weekStart = 'monday' }) {
  const time = zoned(instant, timeZone);
  if (unit === 'hour') return time.toPlainDateTime().toString().replace(/:.*/, `:00${time.offset}`);
  const date = time.toPlainDate();
  const firstDay = { monday: 1, saturday: 6, sunday: 7 }[weekStart];
  if (unit === 'week')
    return date.subtract({ days: (date.dayOfWeek - firstDay + 7) % 7 }).toString();
  const text = date.toString();
  const year = text.slice(0, -6);
  return {
    day: text,
    month: text.slice(0, -3),
    quarter: `${year}-Q${Math.ceil(date.month / 3)}`,
    year,
  }[unit];
}

const CHANGES = [
  ['America/New_York', '2024-03-10T07:00Z', 'a skipped hour'],
  ['America/New_York', '2024-11-03T06:00Z', 'a repeated hour'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z', 'a day that starts at 01:00'],
  ['America/St_Johns', '2006-10-29T02:31Z', 'a return to the day before'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z', 'half an hour back'],
  ['Australia/Lord_Howe', '2024-10-05T15:30Z', 'half an hour forward'],
  ['Pacific/Chatham', '2024-09-28T14:00Z', 'a change at 02:45'],
  ['Africa/Monrovia', '1972-01-07T00:44:30Z', 'an offset with seconds'],
  ['Pacific/Apia', '2011-12-30T10:00Z', 'a skipped day'],
];

describe.each(CHANGES)('%s at %s, %s', (timeZone, text) => {
  const change = Date.parse(text);

  test.each([
    ['hour', 5 * MINUTE],
    ['day', 2 * HOUR],
  ])('has each %s that Temporal finds, taken or empty', (unit, step) => {
    const times = [change - 1, ...range(61).map((i) => change + (i - 30) * step)].sort(
      (a, b) => a - b,
    );
    const labels = times.map((time) => labelOf(time, unit, { timeZone }));
    expect(times.map(periodOf(unit, { timeZone }))).toEqual(labels);

    const bins = [...new Set(labels)].map((period) => ({
      period,
      result: labels.filter((label) => label === period).length,
    }));
    expect(collect(times.toReversed(), counts(unit, { timeZone }))).toEqual(bins);
    expect(periodsIn([times[0], times.at(-1)], unit, { timeZone })).toEqual([...new Set(labels)]);
  });
});

test('any instant has the label that Temporal gives it, in each of its forms', () => {
  const options = fc.record({
    timeZone: fc.constantFrom(
      'UTC',
      'Asia/Kathmandu',
      'Europe/Dublin',
      ...CHANGES.map(([zone]) => zone),
    ),
    weekStart: fc.constantFrom('monday', 'saturday', 'sunday'),
  });
  const instants = fc.noBias(fc.integer({ min: Date.UTC(1880, 0), max: Date.UTC(2040, 0) }));
  fc.assert(
    fc.property(instants, fc.constantFrom(...UNITS), options, (instant, unit, options) => {
      const elsewhere = zoned(instant, 'Etc/GMT+7').toString({ timeZoneName: 'never' });
      const forms = [instant, new Date(instant), new Date(instant).toISOString(), elsewhere];
      const label = labelOf(instant, unit, options);
      expect(forms.map(periodOf(unit, options))).toEqual(forms.map(() => label));
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each(UNITS.slice(1))('fills in each %s between two dates as Temporal counts them', (unit) => {
  const dates = range(800).map((days) =>
    Temporal.PlainDate.from('1899-11-30').add({ days }).toString(),
  );
  const labels = new Set(dates.map((date) => labelOf(Date.parse(date), unit, UTC)));
  expect(periodsIn([dates.at(-1), dates[0]], unit)).toEqual([...labels]);
});

test.each(UNITS)('the first and the last Date have their %s', (unit) => {
  for (const time of [-8.64e15, 8.64e15]) {
    const options = { timeZone: time < 0 ? 'Etc/GMT+12' : 'Etc/GMT-14' };
    const label = periodOf(unit, options)(time);
    expect(periodOf(unit, options)(new Date(time).toISOString())).toBe(label);
    expect(label).toMatch(time < 0 ? /^-271821/ : /^\+275760/);
    const text = collect([time], saving('id', counts(unit, options)));
    expect(collect([text], merging('id', counts(unit, options)))).toEqual([
      { period: label, result: 1 },
    ]);
  }
});

describe('a time', () => {
  test('with no offset is taken as written, in any zone', () => {
    const times = [
      '2024-03-04',
      '2024-03-04T23:59',
      '2024-03-04 00:00:00.123456',
      '2024-03-04T23:59:60',
    ];
    for (const timeZone of [undefined, 'Pacific/Kiritimati', 'Pacific/Honolulu']) {
      expect(new Set(times.map(periodOf('day', { timeZone })))).toEqual(new Set(['2024-03-04']));
    }
    for (const time of times) expect(() => periodOf('hour', UTC)(time)).toThrow(/it has no hour/);
  });

  test('that is missing has no period', () => {
    expect([null, undefined].map(periodOf('day'))).toEqual([null, null]);
    expect(periodsIn([null, undefined], 'day')).toEqual([]);
  });

  test('just before 1970 is in 1969', () => {
    expect([-0.5, -0].map(periodOf('hour', UTC))).toEqual([
      '1969-12-31T23:00+00:00',
      '1970-01-01T00:00+00:00',
    ]);
  });

  test.each([0, new Date(0), '2024-03-04T00:00Z'])(
    'that is the instant %p needs a zone',
    (time) => {
      expect(() => periodOf('year')(time)).toThrow(TypeError);
      expect(() => periodsIn([time], 'hour')).toThrow(
        /^binningByPeriod: .* Give the option timeZone/,
      );
    },
  );

  test.each([
    ...[
      '',
      '03/04/2024',
      'March 4, 2024',
      '2024',
      '2024-03',
      '2023-02-29',
      '2024-3-4',
      ' 2024-03-04',
    ],
    ...[
      '2024-03-04Z',
      '2024-03-04T24:00',
      '2024-03-04T10:60',
      '2024-03-04T10:00+25:00',
      '+999999-01-01',
    ],
    ...[NaN, Infinity, 9e15, new Date(NaN), 5n, true, {}],
  ])('cannot be %p', (time) => {
    expect(() => periodOf('day', UTC)(time)).toThrow(/^periodOf: a time must be .* but got /);
  });
});

describe('binningByPeriod', () => {
  test('includes the periods of from and to, and drops no item', () => {
    const options = { from: '2024-02-29', to: '2024-03-01' };
    expect(periodsIn([], 'month', options)).toEqual(['2024-02', '2024-03']);
    expect(periodsIn([], 'month', { to: options.to })).toEqual(['2024-03']);
    const results = [1, 0, 0, 1].map((result, i) => ({ period: `2024-0${i + 1}`, result }));
    expectEverywhere(['2024-04-30', '2024-01-01'], counts('month', options), results);
  });

  test('keeps an item whose plain date the zone skipped', () => {
    const dates = ['2011-12-29', '2011-12-30', '2011-12-31'];
    expect(periodsIn(dates, 'day', { timeZone: 'Pacific/Apia' })).toEqual(dates);
  });

  test('calls time once for an item, and gives each empty period a result of its own', () => {
    const time = jest.fn(itself);
    const [, second, third] = collect(['2021-01-01', '2024-01-01'], binningByPeriod(time, 'year'));
    expect(time).toHaveBeenCalledTimes(2);
    expect(second.result).toEqual([]);
    expect(second.result).not.toBe(third.result);
  });

  test('refuses over a million periods', () => {
    expect(() => periodsIn([0, 1_000_000 * DAY], 'day', UTC)).toThrow(
      /^binningByPeriod: the times span 1000001 periods, from 1970-01-01 to 4707-11-29/,
    );
    expect(() => counts('hour', { ...UTC, from: 0, to: 1_000_000 * HOUR })).toThrow(RangeError);
  });

  test('opens a saved text under another span, but not under other periods', () => {
    const text = collect(['2024-03-04'], saving('id', counts('week', UTC)));
    const open = (unit, options, saved = text) =>
      collect([saved], merging('id', counts(unit, options)));
    expect(open('week', { ...UTC, weekStart: 'monday', to: '2024-03-11' })).toHaveLength(2);
    expect(() => open('day', UTC)).toThrow(/has unit/);
    expect(() => open('week', { timeZone: 'Asia/Tokyo' })).toThrow(/has timeZone/);
    expect(() => open('week', { ...UTC, weekStart: 'sunday' })).toThrow(/has weekStart/);
    for (const start of [5, '4', '~4.5', 4 + 7e14]) {
      expect(() => open('week', UTC, edited(text, { state: [[start, 1]] }))).toThrow(/no bin/);
    }
  });
});

test.each([
  [() => periodOf('days'), /^periodOf: unit must be one of "hour", .* but got "days"/],
  [() => periodOf('constructor'), /^periodOf: unit/],
  [() => periodOf('week', { weekStart: 0 }), /^periodOf: weekStart .* but got 0/],
  [() => periodOf('day', { timeZone: 'Paris' }), /^periodOf: timeZone .* but got "Paris"/],
  [() => periodOf('day', { timezone: 'UTC' }), /^periodOf: an option .* but got "timezone"/],
  [() => counts('day', { from: 'today' }), /^binningByPeriod: from .* but got "today"/],
  [() => counts('day', { to: new Date(0) }), /^binningByPeriod: .* timeZone/],
  [() => counts('day', { from: '2024-03-05', to: '2024-03-04' }), /from must not be later/],
  [() => binningByPeriod(itself, 'day', UTC), /^binningByPeriod: downstream must be a collector/],
])('%s is refused', (build, message) => {
  expect(build).toThrow(message);
});
