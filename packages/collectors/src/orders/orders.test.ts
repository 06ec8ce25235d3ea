import { runInNewContext } from 'node:vm';
import { collect, comparing, descending, greatest, least, minAll, sorting } from 'foldwise';
import { expectEverywhere, shuffled } from '../../test/runs.js';

describe('keys', () => {
  test.each([
    ['numbers', [-Infinity, 2, 10]],
    ['bigints among numbers', [1n, 1.5, 2n ** 53n, 2n ** 53n + 1n]],
    ['strings, by code unit', ['', '10', '2', 'B', 'a', '😀', '\uffff']],
    ['booleans', [false, true]],
    ['Dates, of any realm', [new Date(-1), runInNewContext('new Date(0)'), new Date(1)]],
    ['arrays, from the left', [[], [1], [1, 'a'], [1, 'b'], [2, 'a']]],
  ])('rank %s', (_, sorted) => {
    expectEverywhere(sorted.toReversed(), sorting(), sorted);
    expectEverywhere(sorted, greatest(9), sorted.toReversed());
  });

  test('that are missing rank last inside arrays too', () => {
    const keys = [
      [1, null],
      [1, 2],
      [1, 3],
    ];
    expectEverywhere(keys, least(3), [
      [1, 2],
      [1, 3],
      [1, null],
    ]);
    expectEverywhere(keys, greatest(3), [
      [1, 3],
      [1, 2],
      [1, null],
    ]);
  });

  const cyclic = [];
  cyclic.push(cyclic);
  describe.each([
    ['least', least(1)],
    ['sorting', sorting()],
    ['minAll', minAll()],
  ])('are refused by %s', (name, collector) => {
    test.each([
      [[1, '2'], /cannot compare the (number 1|string "2") with/],
      [[new Date(0), 0], /cannot compare .*Date\(1970/],
      [[[1], ['1']], /cannot compare/],
      [[{ id: 1 }], /a sort key must be .* but got \{id: 1\}/],
      [[[1, { id: 1 }]], /a sort key must be .* but got \{id: 1\}/],
      [[Symbol('s')], /but got Symbol\(s\)/],
      [[cyclic], /cyclic/],
    ])('as in %p', (items, message) => {
      expect(() => collect(items, collector)).toThrow(message);
      expect(() => collect(items, collector)).toThrow(new RegExp(`^${name}: `));
    });
  });
});

describe('a comparator', () => {
  test('is obeyed, even about missing values', () => {
    const nullsFirst = (a, b) => Number(b === null) - Number(a === null) || a - b;
    expectEverywhere([2, null, 1], least(2, nullsFirst), [null, 1]);
    expectEverywhere(
      [1, undefined],
      sorting((a, b) => (a ?? 0) - (b ?? 0)),
      [undefined, 1],
    );
  });

  test('may return a bigint', () => {
    expectEverywhere(
      [2n, 3n, 1n],
      greatest(2, (a, b) => a - b),
      [3n, 2n],
    );
  });

  test.each([
    [(a, b) => a > b, /but got (true|false)\. A boolean cannot tell less from equal/],
    [(a, b) => a - b, /but got NaN/],
    [(a, b) => void [a, b], /but got undefined/],
    [(a, b) => a + b, /but got "(ab|ba)"/],
  ])('must return a number: %s', (comparator, message) => {
    for (const collector of [least(1, comparator), greatest(5, comparator), sorting(comparator)]) {
      expect(() => collect(['a', 'b'], collector)).toThrow(TypeError);
      expect(() => collect(['a', 'b'], collector)).toThrow(message);
    }
  });
});

test.each([() => 0, (...items) => items[0], (a, b, c) => a + b + c])(
  'the order %s is refused, with how to wrap it',
  (order) => {
    expect(() => least(1, order)).toThrow(
      /^least: order must be .* Wrap it, as \(item\) => f\(item\)/,
    );
  },
);

describe('comparing and descending', () => {
  const rows = [
    { team: 'b', score: 1 },
    { team: null, score: 9 },
    { team: 'a', score: NaN },
    { team: 'a', score: 2 },
    { team: 'a', score: 5 },
  ];
  const order = comparing(
    (row) => row.team,
    descending((row) => row.score),
  );
  const at = (...indexes) => indexes.map((i) => rows[i]);

  test('keep missing keys last, however often they are reversed', () => {
    expectEverywhere(rows, sorting(order), at(4, 3, 2, 0, 1));
    expectEverywhere(rows, greatest(5, order), at(0, 3, 4, 2, 1));
    expectEverywhere(rows, greatest(5, descending(order)), at(4, 3, 2, 0, 1));
  });

  test('work with Array.prototype.sort', () => {
    expect(rows.toSorted(order)).toEqual(at(4, 3, 2, 0, 1));
    expect([1, null, 3].sort(descending())).toEqual([3, 1, null]);
    expect(descending((a, b) => a - b)(1, 1)).toBe(0);
  });

  test('mix keys and comparators', () => {
    const mixed = comparing((a, b) => a.length - b.length, descending());
    expectEverywhere(['aa', 'b', 'cc', 'a'], least(3, mixed), ['b', 'a', 'cc']);
  });

  test('compute each key once for each item', () => {
    const [major, minor] = [jest.fn((n) => n % 3), jest.fn((n) => n)];
    collect(shuffled(100), sorting(comparing(major, descending(minor))));
    expect([major.mock.calls.length, minor.mock.calls.length]).toEqual([100, 100]);
  });

  test('with no order, leave every item tied', () => {
    expectEverywhere([3, 1, 2], least(2, comparing()), [3, 1]);
  });
});
