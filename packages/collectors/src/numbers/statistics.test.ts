import { collect, gaps, median, quantiles, regression, summarizing } from 'foldwise';
import { expectEverywhere, inParts, range } from '../../test/runs.js';

describe('summarizing', () => {
  test('invents nothing', () => {
    expectEverywhere([null], summarizing(), { count: 0, sum: 0 });
    expectEverywhere([5], summarizing(), { count: 1, sum: 5, min: 5, max: 5, mean: 5 });
  });

  test('lets NaN through', () => {
    expectEverywhere([1, NaN, 2], summarizing(), {
      count: 3,
      sum: NaN,
      min: NaN,
      max: NaN,
      mean: NaN,
      variance: NaN,
      stdDev: NaN,
    });
  });

  test('loses no variance to a large offset', () => {
    expectEverywhere([0.11, 0.11, 0.11], summarizing(), expect.objectContaining({ stdDev: 0 }));
    expectEverywhere(
      [1e9 + 1, 1e9 + 2, 1e9 + 3],
      summarizing(),
      expect.objectContaining({ variance: 1 }),
    );
  });

  // NIST's Statistical Reference Datasets: a value, then 500 pairs that lie 0.1 to either side.
  test.each([
    ['NumAcc2', '1', 11],
    ['NumAcc3', '1000000', 9],
    ['NumAcc4', '10000000', 8],
  ])('is accurate on %s, whole and split', (_, whole, digits) => {
    const [below, middle, above] = [1, 2, 3].map((tenths) => Number(`${whole}.${tenths}`));
    const values = [middle, ...range(500).flatMap(() => [below, above])];
    for (const size of [1, 7, 500, 1001]) {
      const parts = range(Math.ceil(1001 / size)).map((i) =>
        values.slice(i * size, (i + 1) * size),
      );
      const { mean, stdDev } = inParts(parts, summarizing());
      expect(Math.abs(mean / middle - 1)).toBeLessThan(1e-14);
      expect(Math.abs(stdDev / 0.1 - 1)).toBeLessThan(10 ** -digits);
    }
  });
});

describe('median and quantiles', () => {
  test('interpolate linearly', () => {
    const values = [0, 0, 0.3, 1.2, 1.23, 3.5, 10, 12, 23.3, 32.1];
    expectEverywhere(values, quantiles([0.25, 1, 0]), [expect.closeTo(0.525, 12), 32.1, 0]);
    expectEverywhere([2, null, 1], median(), 1.5);
    expectEverywhere([10, 9, 100], median(), 10);
  });

  test('take the extremes of doubles', () => {
    expectEverywhere([1, NaN, 2], quantiles([0, 1]), [NaN, NaN]);
    expectEverywhere([1, 2, Infinity], quantiles([0.5, 0.75, 1]), [2, Infinity, Infinity]);
    expectEverywhere([-1e308, 1e308], median(), 0);
  });
});

describe('regression', () => {
  const line = regression(
    ([x]) => x,
    ([, y]) => y,
  );

  test('skips a point that lacks either value', () => {
    expectEverywhere([[1, 5], [null, 9], [2, 3], [9], [3, 1]], line, {
      count: 3,
      slope: -2,
      intercept: 7,
      covariance: -2,
      correlation: -1,
    });
  });

  test('gives no figure that the points do not determine', () => {
    expectEverywhere([[1, 1]], line, { count: 1 });
    expectEverywhere(
      [
        [0.1, 1],
        [0.1, 2],
        [0.1, 3],
      ],
      line,
      { count: 3, covariance: 0 },
    );
    expectEverywhere(
      [
        [1, 0.1],
        [2, 0.1],
      ],
      line,
      { count: 2, slope: 0, intercept: 0.1, covariance: 0 },
    );
  });

  test.each([
    [1e80, 1e-80],
    [1e-80, 1e80],
    [1e150, 1e150],
    [1e-150, 1e-150],
  ])('gives one correlation with x in units of %p and y of %p', (unitX, unitY) => {
    const points = [1, 3, 2].map((y, i) => [(i + 1) * unitX, y * unitY]);
    expect(collect(points, line).correlation).toBeCloseTo(0.5, 14);
  });

  test('is accurate on timestamps', () => {
    const { slope, correlation } = collect(
      range(1000).map((i) => [1.7e12 + i, 3 * i]),
      line,
    );
    expect([slope, correlation]).toEqual([expect.closeTo(3, 13), expect.closeTo(1, 14)]);
  });
});

describe('gaps', () => {
  test('takes integers in any order, and any distance apart', () => {
    expectEverywhere([3, 7, 4, null, 5, 2, 3], gaps(), [[6, 6]]);
    expectEverywhere([1e15, -2, -0], gaps(), [
      [-1, -1],
      [1, 1e15 - 1],
    ]);
  });

  test.each([1.5, NaN, 2 ** 53])('refuses %p', (value) => {
    expect(() => collect([value], gaps())).toThrow(
      `gaps: a value must be a safe integer, but got ${value}`,
    );
  });
});
