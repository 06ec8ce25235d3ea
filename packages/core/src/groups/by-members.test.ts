import { accumulate, collect, counting, groupingToRows } from 'foldwise';
import { KeyTable } from '@foldwise/core/internal';
import { range } from '../../test/sources.js';

afterEach(() => jest.restoreAllMocks());

test.each([
  ['two primitives', { a: (n) => n % 2, b: (n) => `${n % 3}` }],
  ['a Date and null', { a: (n) => new Date(n % 6), b: () => null }],
  ['three members', { a: (n) => n % 2, b: (n) => n % 3, c: () => 'c' }],
])('keys of %s cost an array for each group, and none for each item', (_, keys) => {
  const slotOf = jest.spyOn(KeyTable.prototype, 'slotOf');
  const rows = collect(range(600), groupingToRows(keys, { n: counting() }));
  expect(rows.map((row) => row.n)).toEqual(Array(6).fill(100));
  expect(new Set(slotOf.mock.calls.map(([key]) => key)).size).toBeLessThanOrEqual(7);
});

test('a key function may add an item while the members of its key are being read', () => {
  const b = (n) => (n === 2 && live.add(3), n);
  const live = accumulate(groupingToRows({ a: (n) => n, b, c: (n) => n }, { n: counting() }));
  live.addAll([1, 1, 2]);
  expect(live.result().map(Object.values)).toEqual([
    [1, 1, 1, 2],
    [3, 3, 3, 1],
    [2, 2, 2, 1],
  ]);
});
