import { accumulate, approxDistinctCount, collect, samplingBy } from 'foldwise';
import { inParts, range, shuffled, stateOf } from '../../test/runs.js';

const KEYS = {
  sequential: (i) => i,
  random: (i) => (Math.sin(i + 1) * 1e9).toString(36),
  'shared-prefix': (i) => `https://example.com/a/long/path/that/every/key/shares?id=${i}`,
};

const standardError = (precision) => 1.04 / Math.sqrt(2 ** precision);

describe.each(Object.entries(KEYS))('on %s keys', (_name, key) => {
  test('it is exact up to 2,048, and within three standard errors at each size after', () => {
    const run = accumulate(approxDistinctCount(key));
    for (let count = 1; count <= 45_000; count++) {
      run.add(count);
      if (count <= 2048) {
        if (run.result() !== count) throw new Error(`${run.result()} for ${count}`);
      } else if (count < 2080 || count % 2500 === 0) {
        expect(Math.abs(run.result() / count - 1)).toBeLessThan(3 * standardError(14));
      }
    }
  });

  test.each([40, 300])('%i keys at precision 6 have the stated error, and no bias', (count) => {
    const sketch = approxDistinctCount(key, { precision: 6 });
    const errors = range(100).map(
      (trial) => sketch(range(count).map((i) => trial * count + i)) / count - 1,
    );
    const mean = (values) => values.reduce((a, b) => a + b) / values.length;
    expect(Math.abs(mean(errors))).toBeLessThan(0.3 * standardError(6));
    expect(Math.sqrt(mean(errors.map((error) => error ** 2)))).toBeLessThan(1.2 * standardError(6));
  });
});

test.each([4, 5, 9, 18])('precision %i counts 2^(precision - 3) keys exactly', (precision) => {
  const sketch = approxDistinctCount(undefined, { precision });
  const most = 2 ** (precision - 3);
  const state = stateOf(range(most), sketch);
  expect([state.length, sketch.finisher(state)]).toEqual([most, most]);

  const registers = sketch.accumulator(state, most);
  expect(registers.byteLength).toBe(2 ** precision);
  expect(sketch.finisher(registers)).toBeGreaterThan(most);
});

test('any order and any cut give one integer, on either side of the switch', () => {
  const sketch = approxDistinctCount((x) => x >> 1, { precision: 7 });
  for (const length of [31, 32, 33, 34, 90]) {
    const items = shuffled(length);
    const results = range(length + 1).map((cut) =>
      inParts([items.slice(0, cut), items.slice(cut)], sketch),
    );
    expect(new Set(results)).toEqual(new Set([collect(range(length), sketch)]));
  }
});

test('a sample is counted as any other keys are', () => {
  const sample = collect(range(20_000), samplingBy(1000, String));
  const count = collect(sample, approxDistinctCount(String, { precision: 10 }));
  expect(Math.abs(count / 1000 - 1)).toBeLessThan(3 * standardError(10));
});

test.each([3, 19, 4.5, NaN, '14', null])('the precision cannot be %p', (precision) => {
  expect(() => approxDistinctCount(undefined, { precision })).toThrow(
    'approxDistinctCount: precision must be an integer from 4 to 18, but got',
  );
});

test('other bad arguments and keys are named', () => {
  expect(() => approxDistinctCount({ precision: 10 })).toThrow('key must be a function');
  expect(() => approxDistinctCount(String, { p: 10 })).toThrow('one of precision, but got "p"');
  expect(() => collect([new Set()], approxDistinctCount())).toThrow(
    /^approxDistinctCount: a key must be .* an instance of Set/,
  );
});
