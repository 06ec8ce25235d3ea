import { accumulate, approxQuantiles, collect, median, quantiles } from 'foldwise';
import { resume } from 'foldwise/saved';
import { inParts, range, shuffled } from '../../test/runs.js';

describe.each([quantiles, approxQuantiles])('%p', (factory) => {
  test('gives one number for one probability', () => {
    expect([collect([1, 2, 4], factory(0.75)), collect([], factory(0.75))]).toEqual([3, undefined]);
    expect(() => factory(95)).toThrow(/: ps must be a number from 0 to 1, but got 95/);
  });

  test.each([49, 100, 300])('takes no part of a neighbour, at any rank of %i', (last) => {
    const wrong = range(last + 1).filter((rank) => {
      const values = range(last + 1).map((i) => (i === rank ? 10 : (i - rank) * Infinity));
      return collect(values, factory([rank / last]))[0] !== 10;
    });
    expect(wrong).toEqual([]);
  });

  test('still interpolates just beside a rank', () => {
    const values = [...Array(56).fill(10), ...Array(45).fill(Infinity)];
    expect(collect(values, factory([0.55, 0.5500001]))).toEqual([10, Infinity]);
  });
});

test('a long list of values merges, is saved as an array, and can be finished again', () => {
  const values = shuffled(140_001);
  for (const cut of [3, 70_000, 139_000]) {
    expect(inParts([values.slice(0, cut), values.slice(cut)], median())).toBe(70_000);
  }
  const ps = range(11).map((i) => i / 10);
  const run = resume('id', quantiles(ps));
  run.addAll(values);
  expect(run.result()).toEqual(range(11).map((i) => i * 14_000));
  expect(JSON.parse(run.save()).state.join()).toBe(values.join());
  expect(resume('id', median(), run.save()).result()).toBe(70_000);

  const withNaN = accumulate(median());
  withNaN.addAll([...values, NaN]);
  expect(withNaN.result()).toBeNaN();
});
