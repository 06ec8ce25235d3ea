import fc from 'fast-check';
import { averagingWeighted, collect, groupingBy, teeing, summing } from 'foldwise';
import { expectEverywhere } from '../../test/runs.js';

const mean = averagingWeighted(
  ([value]) => value,
  ([, weight]) => weight,
);
const { MAX_VALUE } = Number;

/** The mean is in the middle of the second group's row, where its cells start at no round place. */
const inRow = groupingBy((pair) => pair.length, teeing([summing(() => 1), mean]));

test.each([
  [
    'a plain case',
    [
      [10, 3],
      [20, 1],
    ],
    12.5,
  ],
  [
    'no weight',
    [
      [1, 0],
      [2, -0],
      [null, 1],
      [3, undefined],
    ],
    undefined,
  ],
  [
    'a weight of 0 on any value',
    [
      [NaN, 0],
      [Infinity, 0],
      [4, 2],
    ],
    4,
  ],
  [
    'products that cancel',
    [
      [1e100, 2],
      [3, 4],
      [-1e100, 2],
    ],
    1.5,
  ],
  [
    'a NaN value',
    [
      [1, 1],
      [NaN, 1],
    ],
    NaN,
  ],
  [
    'a NaN weight',
    [
      [1, 1],
      [1, NaN],
    ],
    NaN,
  ],
  [
    'an infinite value',
    [
      [1, MAX_VALUE],
      [Infinity, MAX_VALUE],
    ],
    Infinity,
  ],
  [
    'both infinities',
    [
      [-Infinity, 1],
      [Infinity, 1],
    ],
    NaN,
  ],
  [
    'products that overflow',
    [
      [2 ** 1023, 8],
      [-(2 ** 1023), 4],
      [0, 4],
    ],
    2 ** 1021,
  ],
  [
    'weights whose sum overflows',
    [
      [0.25, MAX_VALUE],
      [0.5, MAX_VALUE],
    ],
    0.375,
  ],
  ['products that underflow', [[1e-200, 1e-200]], 1e-200],
])('the weighted mean with %s', (_, pairs, expected) => {
  expectEverywhere(pairs, mean, expected);
  expect(collect([[1, 1, 'another group'], ...pairs], inRow).get(2)[1]).toBe(expected);
});

test('a weighted mean lies among the values, and equal values give that value', () => {
  const values = fc.double({ noNaN: true, noDefaultInfinity: true });
  const weights = fc.double({ min: Number.MIN_VALUE, max: MAX_VALUE, noNaN: true });
  const property = fc.property(fc.array(fc.tuple(values, weights), { minLength: 1 }), (pairs) => {
    const all = pairs.map(([value]) => value);
    expect(mean(pairs)).toBeGreaterThanOrEqual(Math.min(...all));
    expect(mean(pairs)).toBeLessThanOrEqual(Math.max(...all));
    expect(mean(pairs.toReversed())).toBe(mean(pairs));
    expect(mean(pairs.map(([, weight]) => [all[0], weight]))).toBe(all[0]);
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
  expect(mean([[0.1, 3]])).toBe(0.1);
});

test.each([
  [[1, -1], RangeError, /a weight .* but got -1$/],
  [[1, Infinity], RangeError, /a weight .* but got Infinity$/],
  [[null, '2'], TypeError, /a weight .* but got "2"$/],
  [['1', 0], TypeError, /a value .* but got "1"$/],
])('the pair %p is refused', (pair, type, message) => {
  expect(() => mean([pair])).toThrow(type);
  expect(() => mean([pair])).toThrow(new RegExp(`^averagingWeighted: ${message.source}`));
});
