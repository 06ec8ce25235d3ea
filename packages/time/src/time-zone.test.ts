import { DAY, HOUR, MAX_TIME, MINUTE, timeZoneNamed } from '@foldwise/time';
import { zoned } from '../test/temporal.js';

describe.each([
  ['America/New_York', '2024-03-10T07:00Z', 'a skipped hour'],
  ['America/New_York', '2024-11-03T06:00Z', 'a repeated hour'],
  ['America/Sao_Paulo', '2018-11-04T03:00Z', 'a day that starts at 01:00'],
  ['Australia/Lord_Howe', '2024-04-06T15:00Z', 'a shift of half an hour'],
  ['Africa/Monrovia', '1972-01-07T00:44:30Z', 'an offset with seconds'],
  ['Pacific/Apia', '2011-12-30T10:00Z', 'a skipped day'],
  ['Pacific/Kwajalein', '1969-09-30T13:00Z', 'a day repeated but for an hour'],
  ['America/Boa_Vista', '2000-10-15T03:00Z', 'a summer time of one week'],
])('%s at %s, %s', (name, text) => {
  const zone = timeZoneNamed('test', name);
  const change = Date.parse(text);
  const steps = [0, 1, 1000, 29 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 23 * HOUR, DAY, 8 * DAY];
  const around = (time) => steps.flatMap((step) => [time - step, time + step]);

  test('has the offsets that Temporal gives', () => {
    expect(zone.offsetAt(change - 1)).not.toBe(zone.offsetAt(change));
    for (const instant of around(change)) {
      expect(zone.offsetAt(instant)).toBe(zoned(instant, name).offsetNanoseconds / 1e6);
    }
  });

  test('finds the instant of a local time as Temporal does', () => {
    const edges = [change - 1, change].map((instant) => change + zone.offsetAt(instant));
    for (const local of edges.flatMap(around)) {
      const expected = zoned(local, 'UTC').toPlainDateTime().toZonedDateTime(name);
      expect(zone.instantOf(local)).toBe(expected.epochMilliseconds);
    }
  });
});

test('knows the offset at both ends of time', () => {
  const tokyo = timeZoneNamed('test', 'Asia/Tokyo');
  expect(tokyo.offsetAt(MAX_TIME)).toBe(9 * HOUR);
  expect(tokyo.offsetAt(-MAX_TIME)).toBe(9 * HOUR + 18 * MINUTE + 59_000);
  expect(timeZoneNamed('test', 'UTC').offsetAt(0)).toBe(0);
});

test('asks Intl about spans of days, and not about each instant', () => {
  const format = jest.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get');
  const zone = timeZoneNamed('test', 'Europe/Paris');
  for (let hour = 0; hour < 366 * 24; hour++) zone.offsetAt(Date.UTC(2024, 0, 1, hour));
  expect(format.mock.calls.length).toBeGreaterThan(366 / 6);
  expect(format.mock.calls.length).toBeLessThan(366);
  format.mockRestore();
});

test('refuses what names no zone', () => {
  expect(() => timeZoneNamed('periodOf', 'Paris')).toThrow(
    new RangeError(
      `periodOf: timeZone must be an IANA name, such as 'Europe/Paris' or 'UTC', but got "Paris"`,
    ),
  );
  expect(() => timeZoneNamed('periodOf', '')).toThrow(RangeError);
  expect(() => timeZoneNamed('periodOf', undefined)).toThrow(TypeError);
});
