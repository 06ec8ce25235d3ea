import fc from 'fast-check';
import { range } from '../../test/runs.js';
import { ranksOf } from './order-statistics.js';

function expectRanks(values, ranks) {
  const sorted = Float64Array.from(values).sort();
  expect(ranks.map(ranksOf(values))).toEqual(ranks.map((rank) => sorted[rank]));
}

test('each rank has the value that a sort gives it', () => {
  const value = fc.oneof(fc.constantFrom(0, -0, 1, Infinity), fc.double({ noNaN: true }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), fc.array(fc.nat()), (values, picks) => {
      expectRanks(
        values,
        picks.map((pick) => pick % values.length),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['ascending', (i) => i],
  ['equal', () => 7],
  ['rising and then falling', (i) => Math.min(i, 10_000 - i)],
])('so it has among %s values', (_, valueAt) => {
  expectRanks(range(10_000).map(valueAt), [5000, 4999, 0, 9999]);
});
