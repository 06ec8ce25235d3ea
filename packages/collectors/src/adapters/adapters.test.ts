import {
  anyMatch,
  collect,
  collectingAndThen,
  Collector,
  distinctBy,
  filtering,
  flatMapping,
  groupingBy,
  head,
  mapping,
  matching,
  pairMapping,
  partitioningBy,
  sorting,
  summing,
  teeing,
  toArray,
  unordered,
} from 'foldwise';
import { P } from 'ts-pattern';
import { endless, expectEverywhere } from '../../test/runs.js';

test('flatMapping stops inside an iterable, and closes it', () => {
  const { source, counts } = endless();
  expect(
    collect(
      [source, null],
      flatMapping((items) => items, head(3)),
    ),
  ).toEqual([0, 1, 2]);
  expect(counts).toEqual({ reads: 3, closings: 1 });
});

test('flatMapping takes any iterable, and nothing else', () => {
  expectEverywhere(
    [[1], new Set([2]), 'ab', new Uint8Array([3])],
    flatMapping((items) => items),
    [1, 2, 'a', 'b', 3],
  );
  expect(() =>
    collect(
      [5],
      flatMapping((n) => n),
    ),
  ).toThrow("flatMapping: map's result must be iterable, but got 5");
});

test('matching takes a pattern', () => {
  expectEverywhere([{ n: 1 }, { n: 'a' }, null], matching({ n: P.number }), [{ n: 1 }]);
  expectEverywhere([1, undefined], matching(undefined), [undefined]);
});

test('pairMapping makes the pair across a seam', () => {
  expectEverywhere(
    [undefined, 1, 2],
    pairMapping((a, b) => [a, b]),
    [
      [undefined, 1],
      [1, 2],
    ],
  );
  expectEverywhere(
    [1, 4, 9, 16],
    pairMapping((a, b) => b - a, head(2)),
    [3, 5],
  );
});

test('distinctBy lets no part stop on an item that a merge would drop', () => {
  const anyOk = distinctBy(
    ([id]) => id,
    anyMatch(([, isOk]) => isOk),
  );
  expectEverywhere(
    [
      [1, false],
      [1, true],
      [2, true],
    ],
    anyOk,
    true,
  );
  expectEverywhere(
    [
      [1, false],
      [1, true],
    ],
    anyOk,
    false,
  );
});

describe('characteristics', () => {
  const sequential = Collector.of({ supplier: () => 0, accumulator: (count) => count + 1 });
  const self = (item) => item;

  test.each([
    [
      'mapping keeps all',
      mapping(self, anyMatch(self)),
      ['CONCURRENT', 'UNORDERED', 'IDENTITY_FINISH', 'SHORT_CIRCUIT'],
    ],
    ['a finisher is not skipped', collectingAndThen(toArray(), self), []],
    ['unordered adds two', unordered(toArray()), ['CONCURRENT', 'UNORDERED', 'IDENTITY_FINISH']],
    [
      'a tee has what all branches have',
      teeing({ a: summing(), b: anyMatch(self) }),
      ['CONCURRENT', 'UNORDERED'],
    ],
    ['keys and pairs depend on order', pairMapping(self, groupingBy(self, summing())), []],
  ])('%s', (_, collector, expected) => {
    expect(collector.characteristics).toEqual(new Set(expected));
  });

  test.each([mapping, flatMapping, filtering, pairMapping, groupingBy, partitioningBy])(
    '%p cannot be split if its downstream cannot',
    (factory) => {
      expect(factory(self, sequential).characteristics.has('SEQUENTIAL')).toBe(true);
    },
  );

  test.each([sorting, distinctBy])(
    '%p can be split even so, since it holds its items',
    (factory) => {
      expect(factory(self, sequential).characteristics.has('SEQUENTIAL')).toBe(false);
      expectEverywhere([1, 2, 3], factory(self, sequential), 3);
    },
  );
});
