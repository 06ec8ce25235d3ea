import {
  accumulate,
  collect,
  counting,
  first,
  groupingBy,
  groupingByEach,
  groupingToObject,
  groupingToRows,
  onlyOne,
  summing,
  toArray,
} from 'foldwise';
import { expectEverywhere, inParts, stateOf } from '../../test/runs.js';
import { shapeOf } from '../../../core/test/shape-of.js';

const itself = (item) => item;
const at = (index) => (item) => item[index];
const day = (n) => new Date(n);
const storedState = (items, collector) => collector.codec.encode(stateOf(items, collector));

describe('groupingToRows', () => {
  test("has the keys' fields first, after those named by integers", () => {
    const symbol = Symbol('s');
    const rows = groupingToRows(
      { b: at(0), 7: at(1), ['__proto__']: at(2), [symbol]: at(0) },
      { a: counting(), 1: first(), constructor: counting() },
    );
    const item = ['x', 'y', { z: 1 }];
    const [row] = collect([item, item], rows);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    expect(row[symbol]).toBe('x');
    expect(JSON.stringify(row)).toBe(
      '{"1":["x","y",{"z":1}],"7":"y","b":"x","__proto__":{"z":1},"a":2,"constructor":2}',
    );
  });

  test.each([[{ key: itself }], [{ key: itself, other: () => 0 }]])(
    'compares the keys %p as groupingBy does',
    (keys) => {
      const items = [-0, day(1), null, [1], undefined, 0, NaN, '0', day(1), [1], NaN];
      const rows = collect(items, groupingToRows(keys, { n: counting() }));
      expect(rows.map(({ key, n }) => [key, n])).toEqual([
        ...collect(items, groupingBy(itself, counting())),
      ]);
      expect(rows[1].key).toBe(items[1]);
    },
  );

  test('calls each key once, with the item alone, and reads its arguments once', () => {
    const keys = { a: jest.fn(itself), b: jest.fn(itself) };
    const { a, b } = keys;
    const rows = groupingToRows(keys, {});
    keys.a = keys.c = () => 0;
    expect(collect([4, 4], rows)).toEqual([{ a: 4, b: 4 }]);
    expect([a.mock.calls, b.mock.calls]).toEqual([
      [[4], [4]],
      [[4], [4]],
    ]);
  });

  test('gives snapshots of a live run', () => {
    const live = accumulate(groupingToRows({ n: itself }, { all: toArray() }));
    live.add(1);
    const before = live.result();
    live.add(1);
    expect([before, live.result()]).toEqual([[{ n: 1, all: [1] }], [{ n: 1, all: [1, 1] }]]);
  });
});

describe('groupingToObject', () => {
  test('joins keys that are one property, and makes any name an own key', () => {
    const result = collect(['toString', 1, '__proto__', '1', -0, true], groupingToObject(itself));
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.entries(result)).toEqual([
      ['0', [-0]],
      ['1', [1, '1']],
      ['toString', ['toString']],
      ['__proto__', ['__proto__']],
      ['true', [true]],
    ]);
  });

  test('includes keys as it names them', () => {
    const symbol = Symbol('s');
    const counts = groupingToObject(itself, counting(), { include: [1, '1', symbol, 'a'] });
    expectEverywhere(['1', 1], counts, { 1: 2, [symbol]: 0, a: 0 });
  });
});

describe('include', () => {
  test('puts its keys first, once each, and compares them by value', () => {
    const counts = groupingBy(day, counting(), { include: [day(3), day(1), day(3)] });
    const expected = [
      [day(3), 0],
      [day(1), 2],
      [day(2), 1],
    ];
    expect([...collect([2, 1, 1], counts)]).toEqual(expected);
    expect([...inParts([[2, 1], [], [1]], counts)]).toEqual(expected);
    expect(collect([], counts).get(day(3))).toBe(0);
  });

  test('is read once, when the collector is built', () => {
    const keys = ['a', -0];
    const collectors = [keys, keys.values()].map((include) =>
      groupingBy(itself, counting(), { include }),
    );
    keys.push('late');
    for (const counts of [...collectors, ...collectors]) {
      expect([...collect([], counts).keys()]).toEqual(['a', 0]);
    }
  });

  test('gives each empty group a result of its own, every time', () => {
    const live = accumulate(groupingBy(itself, undefined, { include: ['a', 'b'] }));
    live.result().get('a').push('mine');
    const before = live.result();
    live.addAll(['c', 'b']);
    expect(before.get('a')).not.toBe(before.get('b'));
    expect([...before]).toEqual([
      ['a', []],
      ['b', []],
    ]);
    expect([...live.result()]).toEqual([
      ['a', []],
      ['b', ['b']],
      ['c', ['c']],
    ]);
  });

  test('asks for no empty result where an item came', () => {
    const only = groupingBy(String, onlyOne(), { include: ['undefined'] });
    expect([...collect([undefined], only)]).toEqual([['undefined', undefined]]);
    expect(() => collect([], only)).toThrow('onlyOne');
  });

  test.each([groupingBy, groupingToObject])(
    'is no part of the state or the shape of %p',
    (factory) => {
      const [plain, padded] = [{}, { include: ['z'] }].map((options) =>
        factory(itself, counting(), options),
      );
      expect(storedState(['a'], padded)).toEqual(storedState(['a'], plain));
      expect(shapeOf(padded)).toEqual(shapeOf(plain));
    },
  );
});

describe('groupingByEach', () => {
  test('takes any iterable, and gives an item once to keys that are equal', () => {
    function* keys(n) {
      yield* [[n], 0, [n], -0, NaN, NaN, null];
    }
    const expected = [
      [[2], 2],
      [0, 5],
      [NaN, 5],
      [null, 5],
      [[3], 3],
    ];
    expect([...collect([2, 3], groupingByEach(keys, summing()))]).toEqual(expected);
  });

  test('adds an item to no group if its keys cannot all be read', () => {
    function* keys() {
      yield 'a';
      throw new Error('broken');
    }
    const live = accumulate(groupingByEach(keys));
    expect(() => live.add(1)).toThrow('broken');
    expect(live.result().size).toBe(0);
  });
});

const n = counting();

test.each([
  [() => groupingToRows({}, {}, { sorted: 1 }), /^groupingToRows: sorted must be .* but got 1/],
  [() => groupingToRows(itself, { n }), /^groupingToRows: keys .* the function itself\. Name each/],
  [() => groupingToRows(['shop'], { n }), /^groupingToRows: keys .* but got \["shop"\]/],
  [() => groupingToRows({ shop: 'shop' }, { n }), /^groupingToRows: key "shop" must be a function/],
  [() => groupingToRows({ n }, { itself }), /^groupingToRows: key "n" .* The keys come first/],
  [() => groupingToRows({ a: async () => 1 }, {}), /^groupingToRows: key "a" must be synchronous/],
  [() => groupingToRows({ itself }, n), /^groupingToRows: columns .* but got a collector/],
  [() => groupingToRows({ itself }, { n: counting }), /^groupingToRows: column "n" .* call it/],
  [() => groupingToRows({ n: itself }, { n }), /^groupingToRows: "n" names both/],
  [() => groupingBy(itself, n, { include: 'ab' }), /^groupingBy: include .* but got "ab"/],
  [() => groupingBy(itself, n, { include: Object('ab') }), /^groupingBy: include .* in an array/],
  [() => groupingBy(itself, n, { include: null }), /^groupingBy: include .* but got null/],
  [() => groupingBy(itself, n, { includes: [] }), /^groupingBy: an option .* but got "includes"/],
  [() => groupingBy(itself, n, ['a']), /^groupingBy: options must be an object/],
  [() => groupingToObject(itself, n, { include: '' }), /^groupingToObject: include .* but got ""/],
  [() => groupingToObject(itself, n, { include: [null] }), /^groupingToObject: a key .* got null/],
  [() => groupingToObject(itself)([undefined]), /^groupingToObject: a key .* but got undefined/],
  [() => groupingToObject(day)([0]), /^groupingToObject: a key .* but got Date.* Use groupingBy/],
  [() => groupingByEach(itself)(['ab']), /^groupingByEach: the result of keys .* but got "ab"/],
  [() => groupingByEach(itself)([0]), /^groupingByEach: the result of keys .* but got 0/],
])('%s is refused', (run, message) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(message);
});
