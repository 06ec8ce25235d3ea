import fc from 'fast-check';
import { averaging, collect, groupingBy, summarizing } from 'foldwise';
import { inParts } from '../../test/runs.js';

/** The exact mean, rounded once: parsing decimal text rounds correctly. */
function exactMean(values) {
  const scaled = (x) => {
    let halvings = 0n;
    for (; !Number.isInteger(x); x *= 2) halvings++;
    return BigInt(x) * 5n ** halvings * 10n ** (1080n - halvings);
  };
  const sum = values.reduce((total, x) => total + scaled(x), 0n);
  const count = BigInt(values.length);
  // A last digit stands for any remainder, so that no inexact quotient passes for a tie.
  const [sign, size] = sum < 0n ? ['-', -sum] : ['', sum];
  return Number(`${sign}${size / count}${size % count === 0n ? 0 : 1}e-1081`);
}

test('the mean of equal prices is that price', () => {
  for (let cents = 1; cents <= 1000; cents++) {
    expect(collect(Array(3).fill(cents / 100), averaging())).toBe(cents / 100);
  }
});

test.each([
  ['prices', fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100)],
  ['neighbouring doubles', fc.nat(4).map((steps) => 1 + steps * Number.EPSILON)],
  ['tiny values', fc.integer().map((n) => n * Number.MIN_VALUE)],
  ['any doubles', fc.double({ noNaN: true, noDefaultInfinity: true })],
])('the mean of %s is the exact one, rounded once', (_, value) => {
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), fc.array(value), (left, right) => {
      const values = [...left, ...right];
      const means = [
        collect(values, averaging()),
        collect(values, summarizing()).mean,
        collect(values, groupingBy(Number.isFinite, averaging())).get(true),
        inParts([left, right], averaging()),
      ];
      expect(means).toEqual(Array(4).fill(exactMean(values)));
    }),
    { seed: 1, numRuns: 200 },
  );
});
