import fc from 'fast-check';
import {
  accumulate,
  averaging,
  collect,
  gaps,
  median,
  quantiles,
  regression,
  summarizing,
  summing,
  summingBigInt,
} from 'foldwise';
import { expectEverywhere, inParts } from '../../test/runs.js';

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;

test.each([
  [Array(10).fill(0.1), 1],
  [[1, 1e100, 1, -1e100], 2],
  [[1e308, 1e308, -1e308], 1e308],
  [[1, Infinity, 1], Infinity],
  [[Infinity, -Infinity], NaN],
  [[1, NaN, null], NaN],
  [[-MAX_VALUE, -MAX_VALUE], -Infinity],
  [[MAX_VALUE, MAX_VALUE, -Infinity], -Infinity],
  [[MAX_VALUE, MAX_VALUE, MIN_VALUE, -MAX_VALUE, -MAX_VALUE], MIN_VALUE],
  [[1, EPSILON / 2], 1],
  [[1, EPSILON / 2, 1e-300], 1 + EPSILON],
  [[1 + EPSILON, EPSILON / 2, -1e-300], 1 + EPSILON],
  [[1e200, 1, 1e-200, -1e200, -1], 1e-200],
  [[-0], 0],
])('the sum of %p is %p', (items, sum) => {
  expectEverywhere(items, summing(), sum);
});

test('a sum is the exact one, rounded once', () => {
  // Decimal text holds every double exactly, and parsing it rounds correctly.
  const scaled = (x) => {
    let halvings = 0n;
    for (; !Number.isInteger(x); x *= 2) halvings++;
    return BigInt(x) * 5n ** halvings * 10n ** (1074n - halvings);
  };
  const term = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.tuple(fc.integer(), fc.integer({ min: -90, max: 90 })).map(([n, power]) => n * 2 ** power),
  );
  fc.assert(
    fc.property(fc.array(term), fc.array(term), (kept, cancelled) => {
      const parts = [cancelled, kept, cancelled.map((x) => -x)];
      const expected = Number(`${kept.reduce((sum, x) => sum + scaled(x), 0n)}e-1074`);
      expect(collect(parts.flat(), summing())).toBe(expected);
      expect(inParts(parts, summing())).toBe(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a mean counts the values alone, and does not overflow', () => {
  expectEverywhere([2, null, 4, undefined], averaging(), 3);
  expectEverywhere([null], averaging(), undefined);
  expectEverywhere([1e308, 1e308], averaging(), 1e308);
  expectEverywhere([1e308, Infinity], averaging(), Infinity);
});

test('summingBigInt takes bigints alone', () => {
  expectEverywhere([2n ** 64n, null, 1n], summingBigInt(), 2n ** 64n + 1n);
  expect(() => collect([1], summingBigInt())).toThrow(
    'summingBigInt: a value must be a bigint, null or undefined, but got 1',
  );
});

describe.each([
  ['summing', summing()],
  ['averaging', averaging()],
  ['summarizing', summarizing()],
  ['median', median()],
  ['quantiles', quantiles([0.5])],
  ['gaps', gaps()],
  [
    'regression',
    regression(
      (x) => x,
      (x) => x,
    ),
  ],
])('%s', (name, collector) => {
  test.each([
    ['f', '"f"'],
    ['12', '"12"'],
    [true, 'true'],
    [5n, '5n'],
    [new Date(0), 'Date(1970'],
    [[1], '[1]'],
  ])('refuses %p, and keeps what it had', (value, shown) => {
    const run = accumulate(collector);
    run.addAll([1, null, 3]);
    expect(() => run.add(value)).toThrow(TypeError);
    expect(() => run.add(value)).toThrow(
      `${name}: a value must be a number, null or undefined, but got ${shown}`,
    );
    expect(run.result()).toEqual(collect([1, 3], collector));
  });
});
