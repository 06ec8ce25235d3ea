import * as f from 'foldwise';
import { itself } from '../../test/plain.js';
import { expectEverywhere } from '../../test/runs.js';

test('can be split where its collector cannot', () => {
  const totals = f.annotating(f.gathering(f.running(f.summing())), (_, sums, i) => sums[i], {
    by: (n) => [n % 2],
  });
  expect([...totals.characteristics]).toEqual([]);
  expectEverywhere([1, 2, 3, 4, 5], totals, [1, 2, 4, 6, 9]);
});

test('gives a row for every item, also after its collector is done', () => {
  expectEverywhere(
    [7, 8, 9],
    f.annotating(f.first(), (n, first, i) => [n - first, i]),
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
  );
});

test('runs no collector for no items', () => {
  expect(f.collect([], f.annotating(f.onlyOne(), itself))).toEqual([]);
});

test('calls each callback once for an item', () => {
  const [value, annotate, by] = [jest.fn(itself), jest.fn(), jest.fn((n) => n % 2)];
  f.collect([1, 2, 3], f.annotating(f.summing(value), annotate, { by }));
  expect(by.mock.calls).toEqual([[1], [2], [3]]);
  expect(value).toHaveBeenCalledTimes(3);
  expect(annotate.mock.calls).toEqual([
    [1, 4, 0],
    [2, 2, 0],
    [3, 4, 1],
  ]);
});

test('keeps its items, whatever is done to a result', () => {
  const run = f.accumulate(f.annotating(f.toArray(), (_, all) => all.pop()));
  run.addAll([1, 2]);
  expect([run.result(), run.result()]).toEqual([
    [2, 1],
    [2, 1],
  ]);
});
