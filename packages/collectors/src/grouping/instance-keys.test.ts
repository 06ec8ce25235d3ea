import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';

let warn;
let library;

beforeEach(async () => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  // A class is warned of once for each copy of the library.
  jest.resetModules();
  library = await import('foldwise');
});

afterEach(() => warn.mockRestore());

const count = (items, key) => library.collect(items, library.countingBy(key));

const KEYS = {
  dayjs: (day) => dayjs(`2024-03-0${day}`).startOf('day'),
  Luxon: (day) => DateTime.utc(2024, 3, day),
  ObjectId: (day) => new ObjectId(`${day}`.repeat(24)),
  Decimal: (day) => new Decimal(day),
  Buffer: (day) => Buffer.from([day]),
  URL: (day) => new URL(`https://example.com/${day}`),
};

describe.each(Object.entries(KEYS))('keys of %s', (_, key) => {
  test.each([
    ['alone', key],
    ['in an array', (day) => ['shop', key(day)]],
    ['in an object', (day) => ({ day: key(day) })],
  ])('%s stay apart, with one warning if two are the same value', (_, keyOf) => {
    count([1, 2, 3], keyOf);
    expect(warn).not.toHaveBeenCalled();
    expect([count([1, 2, 1, 2], keyOf).size, count([1, 1], keyOf).size]).toEqual([4, 2]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^countingBy: .*day\.valueOf\(\)/)]]);
  });
});

test.each([
  ['an ordinary class', class {}],
  [
    'an equals that throws',
    class {
      equals() {
        throw new Error('Not comparable');
      }
    },
  ],
  [
    'an equals that gives no true',
    class {
      equals() {
        return this;
      }
    },
  ],
])('%s never warns', (_, Key) => {
  expect(count([1, 1], () => new Key()).size).toBe(2);
  expect(warn).not.toHaveBeenCalled();
});

test('one instance in two different keys gets no warning', () => {
  const day = KEYS.dayjs(1);
  count(['north', 'south'], (shop) => [shop, day]);
  expect(warn).not.toHaveBeenCalled();
});

test('a class gets one budget of comparisons for all runs', () => {
  let comparisons = 0;
  class Key {
    equals() {
      comparisons++;
      return false;
    }
  }
  for (let run = 0; run < 3; run++) count(Array(5000).fill(0), () => new Key());
  expect(comparisons).toBe(1000);
});

test.each([
  ['alone', (region) => region],
  ['in an array', (region) => ['shop', region]],
])('promises as keys %s stay apart, with one warning that has its own remedy', (_, keyOf) => {
  const regionOf = async () => 'north';
  expect(library.distinctCount((id) => keyOf(regionOf(id)))([1, 2, 3])).toBe(3);
  expect(warn.mock.calls).toEqual([
    [
      expect.stringMatching(
        /^distinctCount: the keys are promises, .* await the key in the source/,
      ),
    ],
  ]);
});
