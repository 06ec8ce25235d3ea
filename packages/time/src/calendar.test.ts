import {
  civilFromDays,
  DAY,
  daysFromCivil,
  formatDate,
  formatOffset,
  parseOffset,
} from '@foldwise/time';

test('counts days as Date does, there and back', () => {
  const wrong = [];
  for (let days = -800_000; days < 3_000_000; days += Math.abs(days) < 12_000 ? 1 : 197) {
    const { year, month, day } = civilFromDays(days);
    const isRight = new Date(days * DAY).toISOString().startsWith(`${formatDate(days)}T`);
    if (!isRight || daysFromCivil(year, month, day) !== days) wrong.push(days);
  }
  expect(wrong).toEqual([]);
  expect(daysFromCivil(24, 3, 4) * DAY).toBe(Date.parse('0024-03-04'));
});

test.each([
  [2023, 2, 29],
  [1900, 2, 29],
  [2024, 2, 30],
  [2024, 4, 31],
  [2024, 12, 32],
  [2024, 13, 1],
  [2024, 0, 1],
  [2024, 1, 0],
])('there is no %i-%i-%i', (year, month, day) => {
  expect(daysFromCivil(year, month, day)).toBeNaN();
});

test('writes a date', () => {
  expect(formatDate(daysFromCivil(2000, 2, 29))).toBe('2000-02-29');
  expect(formatDate(daysFromCivil(33, 1, 2))).toBe('0033-01-02');
  expect(formatDate(daysFromCivil(-1, 1, 2))).toBe('-000001-01-02');
});

test('reads and writes an offset', () => {
  const offsets = ['Z', '-00:00', '+02', '+0530', '-03:30', '-00:44:30'].map(parseOffset);
  expect(offsets).toEqual([0, 0, 7_200_000, 19_800_000, -12_600_000, -2_670_000]);
  expect(offsets.map(formatOffset).join(' ')).toBe('+00:00 +00:00 +02:00 +05:30 -03:30 -00:44:30');
  for (const text of ['', '2', '+2', '+24:00', '+02:60', '+02:'])
    expect(parseOffset(text)).toBeNaN();
});
