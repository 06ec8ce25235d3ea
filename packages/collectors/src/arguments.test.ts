import * as f from 'foldwise';

const self = (item) => item;
const count = f.counting();

/** Good arguments for each factory that takes any. */
const ARGUMENTS = {
  least: [1, self],
  greatest: [1, self],
  minBy: [self],
  maxBy: [self],
  minOf: [self],
  maxOf: [self],
  minIndex: [self],
  maxIndex: [self],
  minAll: [self, count],
  maxAll: [self, count],
  partitioningBy: [self, count, count],
  routing: [{}],
  when: [self, count],
  otherwise: [count],
  groupingBy: [self, count, {}],
  groupingToRows: [{ self }, { count }, {}],
  groupingWithSubtotals: [{ self }, { count }, {}],
  periodOf: ['day', {}],
  binningByPeriod: [self, 'day', count, { timeZone: 'UTC' }],
  ranks: [self, {}],
  annotating: [count, self, {}],
  summingDecimal: [self, {}],
  routingBy: ['type', {}],
  groupingToObject: [self, count, {}],
  groupingByEach: [self, count],
  binning: [self, [0, 1], count],
  countingBy: [self],
  groupingBySorted: [self, count, self],
  teeing: [count, count, self],
  limitedMatch: [self, 1, {}],
  limitedPerKey: [self, 1, {}],
  extractFirst: [self],
  head: [1],
  tail: [1],
  anyMatch: [self],
  allMatch: [self],
  noneMatch: [self],
  mapping: [self, count],
  flatMapping: [self, count],
  filtering: [self, count],
  matching: [self, count],
  collectingAndThen: [count, self],
  sorting: [self, count],
  distinctBy: [self, count],
  pairMapping: [self, count],
  unordered: [count],
  toMap: [self, self, self],
  toObject: [self, self, self],
  joining: ['', {}],
  reducing: [self],
  singletons: [self],
  duplicates: [self],
  distinctCount: [self],
  mode: [self],
  gaps: [self],
  groupRuns: [self],
  summing: [self],
  summingBigInt: [self],
  averaging: [self],
  averagingWeighted: [self, self],
  summarizing: [self],
  median: [self],
  quantiles: [[0.5], self],
  regression: [self, self],
  comparing: [self, self],
  descending: [self],
};

test.each(Object.entries(ARGUMENTS))(
  '%s names itself and a bad argument, when it is built',
  (name, good) => {
    expect(typeof f[name](...good)).toBe('function');
    // Any value is a pattern.
    for (let i = name === 'when' || name === 'matching' ? 1 : 0; i < good.length; i++) {
      const build = () => f[name](...good.with(i, 42n));
      expect(build).toThrow(TypeError);
      expect(build).toThrow(new RegExp(`^${name}: .* but got 42n`));
    }
  },
);

test.each([-1, 1.5, NaN, -Infinity, '3', null, undefined])('n cannot be %p', (n) => {
  for (const factory of [f.least, f.greatest, f.head, f.tail, (n) => f.limitedMatch(self, n)]) {
    expect(() => factory(n)).toThrow(/: n must be an integer from 0, or Infinity, but got/);
  }
});

test.each([
  [
    () => f.groupingBy(count),
    'groupingBy: key must be a function of the item, but got a collector',
  ],
  [() => f.sorting(f.head(1)), 'sorting(undefined, d)'],
  [() => f.distinctBy(count), 'distinctBy(undefined, d)'],
  [() => f.least(1, count), 'least: order must be a function of the item, but got a collector'],
  [() => f.toMap(self, count), 'use groupingBy'],
  [() => f.groupingBy(self, f.counting), 'If it is a factory, call it.'],
  [() => f.teeing({ n: f.counting }), 'teeing: branch "n" must be a collector'],
  [() => f.teeing(count), 'teeing: the argument must be a record or an array of collectors'],
  [() => f.teeing(count, count), 'teeing: merge must be a function, but got undefined'],
  [() => f.routing({ n: count }), 'routing: branch "n" must be made by when or otherwise'],
  [() => f.filtering(async () => false), 'filtering: test must be synchronous'],
  [() => f.anyMatch(async function isOpen() {}), 'but got an async function. Await in the source'],
  [() => f.limitedMatch(self, 1, { keep: 'oldest' }), 'but got "oldest"'],
  [
    () => f.limitedPerKey(self, 1, { order: self }),
    'an option must be one of keep, by, but got "order"',
  ],
  [() => f.joining(',', { limit: -1 }), 'joining: limit must be an integer from 0'],
  [() => f.quantiles([50]), 'quantiles: each of ps must be a number from 0 to 1, but got 50'],
])('%s is explained', (build, message) => {
  expect(build).toThrow(message);
});

test('callbacks get the item alone', () => {
  const oneCallback = Object.keys(ARGUMENTS).filter(
    (name) =>
      ARGUMENTS[name][0] === self &&
      !/when|pairMapping|groupRuns|reducing|comparing|descending/.test(name),
  );
  for (const name of oneCallback) {
    const result = { flatMapping: [], groupingByEach: [], summingBigInt: 1n }[name] ?? 1;
    const callback = jest.fn((item) => item && result);
    f.collect([7], f[name](...ARGUMENTS[name].with(0, callback)));
    expect([name, callback.mock.calls]).toEqual([name, [[7]]]);
  }
});
