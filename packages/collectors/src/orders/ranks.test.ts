import { collect, descending, ranks } from 'foldwise';
import { itself } from '../../test/plain.js';
import { expectEverywhere, shuffled } from '../../test/runs.js';

test.each([
  ['shared', [4, 1, 4, 1, 3, 4]],
  ['dense', [3, 1, 3, 1, 2, 3]],
  ['ordinal', [4, 1, 5, 2, 3, 6]],
])('with %s ties, missing keys rank last', (ties, expected) => {
  expectEverywhere([null, 0, undefined, -0, 5, NaN], ranks(undefined, { ties }), expected);
  expectEverywhere([null, 'b', undefined, 'b', 'a', null], ranks(descending(), { ties }), expected);
});

test('computes a key once for an item, and makes n log n comparisons', () => {
  const items = shuffled(1024);
  const key = jest.fn(itself);
  expect(
    collect(
      items,
      ranks((n) => key(n)),
    ),
  ).toEqual(items.map((n) => n + 1));
  expect(key).toHaveBeenCalledTimes(1024);

  let comparisons = 0;
  expect(
    collect(
      items,
      ranks((a, b) => (comparisons++, b - a)),
    ),
  ).toEqual(items.map((n) => 1024 - n));
  expect(comparisons).toBeLessThan(1024 * 11);
});

test('refuses keys that cannot be compared, and unknown ties', () => {
  expect(() => collect([{}], ranks())).toThrow(/^ranks: a sort key must be/);
  expect(() => collect([1, '1'], ranks())).toThrow(/^ranks: cannot compare/);
  expect(() => ranks(itself, { ties: 'min' })).toThrow(/^ranks: ties must be one of .* got "min"/);
});
