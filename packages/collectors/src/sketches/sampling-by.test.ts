import { collect, samplingBy } from 'foldwise';
import { expectEverywhere, range, shuffled, stateOf } from '../../test/runs.js';

const itself = (item) => item;

/** Pearson's statistic, in standard deviations from what chance would give. */
function surprise(counts) {
  const expected = counts.reduce((a, b) => a + b) / counts.length;
  const chiSquared = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  return (chiSquared - (counts.length - 1)) / Math.sqrt(2 * (counts.length - 1));
}

test('over seeds, each pair of keys is as likely as any other, however often a key occurs', () => {
  const items = [0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 5];
  const pairs = new Map();
  for (let seed = 0; seed < 1500; seed++) {
    const pair = collect(items, samplingBy(2, itself, { seed })).join();
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
  }
  expect(pairs.size).toBe(15);
  expect(surprise([...pairs.values()])).toBeLessThan(4);
});

test.each([itself, (i) => `a prefix that all of the keys have in common ${i}`])(
  'one sample is spread evenly over the keys %p',
  (key) => {
    const sample = collect(range(20_000), samplingBy(2000, key));
    expect(sample).toHaveLength(2000);
    for (const binOf of [(i) => i % 20, (i) => Math.floor(i / 1000)]) {
      const counts = range(20).map((bin) => sample.filter((i) => binOf(i) === bin).length);
      expect(surprise(counts)).toBeLessThan(4);
    }
  },
);

test.each([0, 1, 3, 12, 25, Infinity])('any cut gives the first items of the same %p keys', (n) => {
  const items = shuffled(60).map((i) => ({ i, key: [i % 20] }));
  const chosen = collect(
    range(20),
    samplingBy(n, (key) => [key]),
  );
  expect(chosen).toHaveLength(Math.min(n, 20));
  const firsts = chosen.map((key) => items.find(({ i }) => i % 20 === key));
  expectEverywhere(
    items,
    samplingBy(n, ({ key }) => key),
    items.filter((item) => firsts.includes(item)),
  );
});

test('it holds at most 2n items, and no repeats of a key', () => {
  const items = range(5000).map((id) => ({ id }));
  const held = (n, key) => stateOf(items, samplingBy(n, key)).byHash.size;
  expect(held(10, ({ id }) => id)).toBeLessThanOrEqual(20);
  expect(held(Infinity, ({ id }) => id % 7)).toBe(7);
});

test('bad arguments and keys are named', () => {
  expect(() => samplingBy(-1, itself)).toThrow('samplingBy: n must be an integer from 0');
  expect(() => samplingBy(1)).toThrow('samplingBy: key must be a function, but got undefined');
  expect(() => samplingBy(1, itself, { seed: 0.5 })).toThrow('seed must be a safe integer');
  expect(() => samplingBy(1, itself, 7)).toThrow('samplingBy: options must be an object');
  expect(() => collect([Symbol()], samplingBy(1, itself))).toThrow('samplingBy: a key must be');
});
