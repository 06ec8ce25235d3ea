import * as foldwise from 'foldwise';
import { range, shuffled } from '../../test/runs.js';

const { collect, maxBy, sorting } = foldwise;

const FACTORIES = {
  ...Object.fromEntries(
    ['minBy', 'maxBy', 'minIndex', 'maxIndex', 'minAll', 'maxAll', 'sorting'].map((name) => [
      name,
      foldwise[name],
    ]),
  ),
  least: (order) => foldwise.least(2, order),
  greatest: (order) => foldwise.greatest(1, order),
  limitedMatch: (by) => foldwise.limitedMatch(Boolean, 1, { keep: 'least', by }),
  limitedPerKey: (by) => foldwise.limitedPerKey(Boolean, 1, { keep: 'greatest', by }),
  groupingBySorted: (order) => foldwise.groupingBySorted((d) => d, foldwise.counting(), order),
  descending: (order) => sorting(foldwise.descending(order)),
  comparing: (order) => maxBy(foldwise.comparing((d) => typeof d, order)),
};

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- d3's habit
const accessor = (d, i) => d.v;
const rowsOf = (values) => values.map((v) => ({ v }));

describe.each(Object.entries(FACTORIES))('%s refuses an accessor', (_, build) => {
  test.each([[[2, 9, 4]], [[5, 5, 5, 1]], [['b', 'a']], [[new Date(1), new Date(0)]]])(
    'of %p, on every run',
    (values) => {
      const collector = build(accessor);
      for (let run = 0; run < 10; run++) {
        expect(() => collect(rowsOf(values), collector)).toThrow(TypeError);
        expect(() => collect(rowsOf(values), collector)).toThrow('Drop the second parameter');
      }
    },
  );
});

test('the error names the factory and the values', () => {
  expect(() => collect(rowsOf([2, 9]), maxBy(accessor))).toThrow(/^maxBy: .* 2 .* 9 /);
});

test.each([
  ['never gives 0', (a, b) => (a > b ? 1 : -1), 9],
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it only pins one item
  ['looks at one item alone', (a, b) => (a === 9 ? 1 : -1), 9],
  ['throws on an item and itself', (a, b) => (a === b ? a.no.such.field : a - b), 9],
  ['gives large numbers', (a, b) => (a > b ? 100 : -100), 9],
])('a comparator that %s works', (_, comparator, greatest) => {
  expect(collect([2, 9, 4], maxBy(comparator))).toBe(greatest);
});

test.each([
  ['distinct', shuffled(1000), 2],
  ['equal', range(1000).fill(7), 24],
])('probes cost a few calls on %s items', (_, items, extra) => {
  let calls = 0;
  collect(
    items,
    maxBy((a, b) => (calls++, a - b)),
  );
  expect(calls).toBeLessThanOrEqual(999 + extra);
});

/* eslint-disable @typescript-eslint/no-unused-vars -- each only pins some items */
test.each([
  ['-2 or 0', (a, b) => (a.pinned ? -2 : 0)],
  ['-100 or 5', (a, b) => (a.pinned ? -100 : 5)],
  ['-Infinity or 0', (a, b) => (a.pinned ? -Infinity : 0)],
  ['-2n or 0n', (a, b) => (a.pinned ? -2n : 0n)],
])('a comparator that gives %s for its first item alone sorts', (_, comparator) => {
  const items = [{ id: 1 }, { id: 2, pinned: true }, { id: 3 }];
  expect(collect(items, sorting(comparator)).map(({ id }) => id)).toEqual([2, 1, 3]);
});
/* eslint-enable @typescript-eslint/no-unused-vars */

test('two results of one sign show a key function, also from two pairs', () => {
  const rows = rowsOf([-3, 4, 0, 9]);
  expect(() => collect(rows, foldwise.minBy(accessor))).toThrow('4 for one item and 9 for another');
});
