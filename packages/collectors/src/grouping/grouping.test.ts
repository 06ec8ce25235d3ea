import { runInNewContext } from 'node:vm';
import {
  anyMatch,
  averaging,
  collect,
  counting,
  countingBy,
  descending,
  groupingBy,
  groupingBySorted,
  head,
  mapping,
} from 'foldwise';
import { expectEverywhere, inParts, range, stateOf } from '../../test/runs.js';

/** The counts of some keys, which must be the same split, and when the lookup is hot. */
function counts(keys) {
  const entries = [...collect(keys, countingBy())];
  expect([
    ...inParts(
      keys.map((key) => [key]),
      countingBy(),
    ),
  ]).toEqual(entries);
  const repeated = collect(
    range(300).flatMap(() => keys),
    countingBy(),
  );
  expect([...repeated]).toEqual(entries.map(([key, count]) => [key, 300 * count]));
  return entries;
}

class Id {
  value = 1;
}
const id = new Id();
const symbol = Symbol('s');

describe('keys', () => {
  test.each([
    [['__proto__', 'constructor', 'toString']],
    [[500, 404, 200]],
    [[1, '1', 1n, true, 1.5, -1, 2 ** 32]],
    [[new Date(0), 0, [0], [new Date(0)]]],
    [[null, undefined, 'null', 'undefined', NaN, 'NaN', '']],
    [
      [
        ['a,b', 'c'],
        ['a', 'b,c'],
      ],
    ],
    [[[], {}, [[]], [undefined], [null], { a: undefined }, { 0: 'a' }, ['a']]],
    [[[1, 2], [2, 1], [1, '2'], [[1], 2], [1, [2]], [[1, 2]], [1, 2, undefined], [1]]],
    [
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
        { a: 1 },
        { a: 1, c: 2 },
        ['a', 1],
        { [symbol]: 1 },
        { [symbol]: 2 },
      ],
    ],
    [[id, new Id(), { value: 1 }, [id], [new Id()], new Map(), new Map()]],
    [[[symbol], [Symbol('s')], [1n], [1], [0.5], [1.5]]],
  ])('%p are separate, in first-seen order', (keys) => {
    expect(counts(keys)).toEqual(keys.map((key) => [key, 1]));
  });

  test.each([
    [new Date(0), new Date(0)],
    [new Date(NaN), new Date(NaN)],
    [
      [1, 2],
      [1, 2],
    ],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [NaN, NaN],
    [0, -0],
    [
      [NaN, 0, 1n],
      [NaN, -0, 1n],
    ],
    [
      [id, symbol],
      [id, symbol],
    ],
    [{ at: [new Date(5), { x: null }] }, runInNewContext('({ at: [new Date(5), { x: null }] })')],
    [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ])('%p and %p are one', (a, b) => {
    expect(counts([a, b]).map(([, count]) => count)).toEqual([2]);
    const result = collect([a], countingBy());
    expect([result.get(b), result.has(b)]).toEqual([1, true]);
  });

  test('may be many, of any kind', () => {
    const keys = range(3000).flatMap((i) => [i, `${i}`, [i % 50, `${i}`], { i }, new Date(i)]);
    const result = collect([...keys, ...structuredClone(keys)], countingBy());
    expect([...result.values()]).toEqual(keys.map(() => 2));
  });

  test('with many fields hold a few objects for each', () => {
    const rows = range(100).map((id) => Object.fromEntries(range(10).map((i) => [`f${i}`, id])));
    const reached = new Set([stateOf(rows, countingBy())]);
    for (const value of reached) {
      const members = value instanceof Map ? [...value.values()] : Object.values(value);
      for (const member of members) if (typeof member === 'object') reached.add(member);
    }
    expect(reached.size).toBeLessThan(100 * 12);
  });

  test('may be nested 32 deep, and no deeper', () => {
    const nested = (depth) => range(depth).reduce((key) => [key], 1);
    const cyclic = { name: 'loop' };
    cyclic.self = cyclic;
    expect(collect([nested(32), nested(32)], countingBy()).size).toBe(1);
    for (const key of [nested(33), cyclic]) {
      expect(() => collect([key], countingBy())).toThrow(RangeError);
      expect(() => collect([key], countingBy())).toThrow(/^countingBy: .* Use an id/);
    }
  });

  test('must not be one object that keeps changing', () => {
    const key = [0];
    const reusing = countingBy((n) => ((key[0] = n), key));
    expect(() => collect([1, 2], reusing)).toThrow(/^countingBy: the key \[2\] was changed/);
  });
});

describe('groupingBy', () => {
  test('keeps a state for each group', () => {
    const means = groupingBy((n) => n > 5, averaging());
    expectEverywhere(
      [2, 10, 4],
      means,
      new Map([
        [false, 3],
        [true, 10],
      ]),
    );
  });

  test('gives a plain Map for primitive keys', () => {
    expect(collect(['a', 1], countingBy()).constructor).toBe(Map);
  });

  test('gives no item to a group that is done, and reads on', () => {
    const test = jest.fn(() => true);
    expect(
      collect(
        [1, 1, 1, 2],
        groupingBy((n) => n, anyMatch(test)),
      ).size,
    ).toBe(2);
    expect(test).toHaveBeenCalledTimes(2);
    expectEverywhere(
      [1],
      groupingBy((n) => n, head(0)),
      new Map([[1, []]]),
    );
  });

  test('gives a Map that can be changed, by value too', () => {
    const result = collect([[1], [2]], countingBy());
    result.set([1], 5).set([3], 6).set([3], 7).set('a', 8);
    expect([result.delete([2]), result.delete([2]), result.has([2])]).toEqual([true, false, false]);
    expect([...result]).toEqual([
      [[1], 5],
      [[3], 7],
      ['a', 8],
    ]);
    result.clear();
    expect(result.get([1])).toBeUndefined();
  });
});

describe('groupingBySorted', () => {
  const map = collect(
    [30, null, 10, 20, 10],
    groupingBySorted((n) => n, counting()),
  );

  test('is in key order, with missing keys last', () => {
    expect([...map]).toEqual([
      [10, 2],
      [20, 1],
      [30, 1],
      [null, 1],
    ]);
    expect([map.firstEntry(), map.lastEntry()]).toEqual([
      [10, 2],
      [null, 1],
    ]);
  });

  test('finds the nearest key', () => {
    expect([5, 10, 25, 99].map((key) => map.floorEntry(key)?.[0])).toEqual([undefined, 10, 20, 30]);
    expect([5, 10, 25].map((key) => map.ceilingEntry(key)?.[0])).toEqual([10, 10, 30]);
    expect(map.range(0, 99).ceilingEntry(31)).toBeUndefined();
  });

  test('gives half-open ranges of its own kind', () => {
    expect([...map.range(10, 30).keys()]).toEqual([10, 20]);
    expect(map.range(10, 30).range(11, 99).lastEntry()).toEqual([20, 1]);
    expect([map.range(30, 10).size, map.range(20, 20).firstEntry()]).toEqual([0, undefined]);
  });

  test('keeps keys that tie apart, floor taking the last and ceiling the first', () => {
    const tied = collect(
      ['b', 'A', 'B', 'c'],
      groupingBySorted(
        (key) => key,
        counting(),
        (key) => key.toLowerCase(),
      ),
    );
    expect([...tied.keys()]).toEqual(['A', 'b', 'B', 'c']);
    expect([tied.floorEntry('b')[0], tied.ceilingEntry('B')[0]]).toEqual(['B', 'b']);
  });

  test('searches in its own order, and compares Dates by value', () => {
    const days = collect(
      [1, 3, 1],
      groupingBySorted((n) => new Date(n), mapping(String), descending()),
    );
    expect(days.get(new Date(1))).toEqual(['1', '1']);
    expect(days.floorEntry(new Date(2))).toEqual([new Date(3), ['3']]);
  });

  test('is read-only', () => {
    for (const change of [() => map.set(1, 1), () => map.delete(10), () => map.clear()]) {
      expect(change).toThrow('read-only');
    }
  });
});
