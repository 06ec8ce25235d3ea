import fc from 'fast-check';
import { Collector, groupingBy, head, stream } from 'foldwise';
import { endless, range, shuffled } from '../../collectors/test/runs.js';
import { lastDigit, STEPS } from '../test/steps.js';

const isSmall = (n) => n < 3;

test('any chain of steps equals the array code', () => {
  const items = fc.array(fc.nat(30), { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(items, fc.array(fc.constantFrom(...STEPS), { maxLength: 5 }), (numbers, steps) => {
      const chain = steps.reduce((s, [step]) => step(s), stream(numbers));
      const expected = steps.reduce((a, [, step]) => step(a), numbers);
      expect(chain.toArray()).toEqual(expected);
      expect(chain.findFirst()).toBe(expected[0]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('each ending gives its result', () => {
  const s = stream([12, 1, 22]);
  const seen = [];
  expect(s.forEach((...args) => seen.push(args))).toBeUndefined();
  expect(seen).toEqual([[12], [1], [22]]);
  expect(s.collect(groupingBy(lastDigit, head(1)))).toEqual(
    new Map([
      [2, [12]],
      [1, [1]],
    ]),
  );
  expect([s.count(), s.min(), s.max(lastDigit)]).toEqual([3, 1, 12]);
  expect([s.reduce((a, b) => a - b), s.reduce('>', (text, n) => text + n)]).toEqual([
    -11,
    '>12122',
  ]);
  expect([s.anyMatch(isSmall), s.allMatch(isSmall), s.noneMatch(isSmall)]).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  ['limit', (s) => s.limit(2).toArray(), 2, [0, 1]],
  [
    'distinct, then limit',
    (s) =>
      s
        .distinct((n) => n >> 1)
        .limit(3)
        .toArray(),
    5,
    [0, 2, 4],
  ],
  ['takeWhile', (s) => s.takeWhile(isSmall).count(), 4, 3],
  ['skip and dropWhile', (s) => s.skip(1).dropWhile(isSmall).findFirst(), 4, 3],
  [
    'limit, then sorted',
    (s) =>
      s
        .limit(2)
        .sorted((n) => -n)
        .toArray(),
    2,
    [1, 0],
  ],
  [
    'an endless flatMap',
    (s) =>
      s
        .flatMap(() => endless().source)
        .limit(2)
        .toArray(),
    1,
    [0, 1],
  ],
  ['a collector that is done', (s) => s.limit(9).collect(head(1)), 1, [0]],
])('%s stops an endless source', (_, run, reads, result) => {
  const { source, counts } = endless();
  expect(run(stream(source))).toEqual(result);
  expect(counts).toEqual({ reads, closings: 1 });
});

test.each([
  ['limit', (s) => s.limit(10).toArray(), range(10)],
  ['skip, map and limit', (s) => s.skip(8).map(String).limit(2).toArray(), ['8', '9']],
  ['findFirst', (s) => s.findFirst(), 0],
])('sorted before %s is a bounded heap', (_, end, expected) => {
  let comparisons = 0;
  const sorted = stream(shuffled(10_000)).sorted((a, b) => (comparisons++, a - b));
  expect(end(sorted)).toEqual(expected);
  expect(comparisons).toBeLessThan(11_000);
  comparisons = 0;
  sorted.toArray();
  expect(comparisons).toBeGreaterThan(100_000);
});

test('calls nothing before it must, and no more than it must', () => {
  const [action, test] = [jest.fn(), jest.fn(isSmall)];
  const s = stream([1, 5, 2, 7]).peek(action).dropWhile(test).limit(2);
  expect(action).not.toHaveBeenCalled();
  expect(s.toArray()).toEqual([5, 2]);
  expect([action.mock.calls, test.mock.calls]).toEqual([
    [[1], [5], [2]],
    [[1], [5]],
  ]);
});

test.each([[[1, 2, 3]], [new Set([1, 2, 3])]])(
  'can be run again and branched over %p',
  (source) => {
    const s = stream(source).distinct().skip(1);
    expect([s.limit(1).toArray(), s.map(String).toArray(), s.toArray()]).toEqual([
      [2],
      ['2', '3'],
      [2, 3],
    ]);
  },
);

test('refuses a second run over an iterator', () => {
  const iterator = [1, 2].values();
  const s = stream({ [Symbol.iterator]: () => iterator });
  expect(s.findFirst()).toBe(1);
  expect(() => s.map(String).toArray()).toThrow(/^stream: .* already read/);
  expect(() => stream(iterator).count()).toThrow(/^stream: .* already read/);
});

test('takes a collector that uses this', () => {
  const tally = {
    ...Collector.of({ supplier: () => 0, accumulator: (n) => n }),
    step: 2,
    accumulator(n) {
      return n + this.step;
    },
  };
  expect(stream([1, 2, 3]).skip(1).sorted().collect(tally)).toBe(4);
});

test.each([
  'filter',
  'map',
  'flatMap',
  'distinct',
  'sorted',
  'skip',
  'limit',
  'takeWhile',
  'dropWhile',
  'peek',
  'pairMap',
  'gather',
  'collect',
  'forEach',
  'reduce',
  'min',
  'max',
  'anyMatch',
  'allMatch',
  'noneMatch',
])('%s names itself and a bad argument at once', (method) => {
  expect(() => stream([])[method]('x')).toThrow(new RegExp(`^${method}(By)?: .* but got "x"`));
});

test('sends an async source to collectAsync', () => {
  expect(() => stream((async function* () {})())).toThrow(/^stream: .*collectAsync/);
});

test('names streamAsync for an async source', () => {
  expect(() => stream((async function* () {})())).toThrow(/^stream: .*Use streamAsync/);
});
