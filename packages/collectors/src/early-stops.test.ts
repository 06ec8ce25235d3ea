import * as f from 'foldwise';
import { endless } from '../test/runs.js';

const isOdd = (n) => n % 2 === 1;

test.each([
  ['head', f.head(2), 2, [0, 1]],
  ['first', f.first(), 1, 0],
  ['anyMatch', f.anyMatch(isOdd), 2, true],
  ['allMatch', f.allMatch(isOdd), 1, false],
  ['noneMatch', f.noneMatch(isOdd), 2, false],
  ['joining', f.joining('-', { limit: 2 }), 3, '0-1-...'],
  ['mapping', f.mapping(String, f.head(2)), 2, ['0', '1']],
  ['flatMapping', f.flatMapping((n) => [n, n], f.head(3)), 2, [0, 0, 1]],
  ['filtering', f.filtering(isOdd, f.head(2)), 4, [1, 3]],
  ['matching', f.matching(3, f.first()), 4, 3],
  ['collectingAndThen', f.collectingAndThen(f.head(2), String), 2, '0,1'],
  ['pairMapping', f.pairMapping((a, b) => a + b, f.head(2)), 3, [1, 3]],
  ['unordered', f.unordered(f.first()), 1, 0],
  ['teeing', f.teeing({ one: f.first(), three: f.head(3) }), 3, { one: 0, three: [0, 1, 2] }],
  ['partitioningBy', f.partitioningBy(isOdd, f.head(2), f.first()), 4, [[1, 3], 0]],
  [
    'routing',
    f.routing({ five: f.when(5, f.first()), rest: f.otherwise(f.first()) }),
    6,
    { five: 5, rest: 0 },
  ],
  [
    'a nest of them',
    f.mapping(
      (n) => n * 3,
      f.teeing([
        f.filtering(isOdd, f.first()),
        f.pairMapping(
          Math.max,
          f.anyMatch((n) => n > 7),
        ),
      ]),
    ),
    4,
    [3, true],
  ],
])('%s stops an endless source, and closes it once', (_, collector, reads, result) => {
  const { source, counts } = endless();
  expect(f.collect(source, collector)).toEqual(result);
  expect(counts).toEqual({ reads, closings: 1 });
});

test('head(0) reads nothing', () => {
  const { source, counts } = endless();
  expect([f.collect(source, f.mapping(String, f.head(0))), counts.reads]).toEqual([[], 0]);
});

test('onlyOne stops at the second item', () => {
  const { source, counts } = endless();
  expect(() => f.collect(source, f.onlyOne())).toThrow('several');
  expect(counts).toEqual({ reads: 2, closings: 1 });
});
