import { accumulate } from '@foldwise/core';
import { count, failingAt, list, take } from '../../test/collectors.js';
import { asyncSource, naturals, syncSource, thrownBy } from '../../test/sources.js';

const error = new Error('mine');

test('gives the result so far at any time, and goes on', () => {
  const live = accumulate(list);
  const results = [live.result()];
  live.add(1);
  results.push(live.result());
  live.addAll(new Set([2, 3]));
  live.addAll([4]);
  expect([...results, live.result()]).toEqual([[], [1], [1, 2, 3, 4]]);
  expect(live.done).toBe(false);
});

test('keeps two runs of one collector apart', () => {
  const [a, b] = [accumulate(list), accumulate(list)];
  a.add(1);
  expect([a.result(), b.result()]).toEqual([[1], []]);
});

test('has methods that work detached', () => {
  const { add, addAll, result } = accumulate(list);
  ['a', 'b'].forEach(add);
  addAll('c');
  expect(result()).toEqual(['a', 'b', 'c']);
});

test('ignores items once it is done', () => {
  const live = accumulate(take(2));
  live.add(1);
  expect(live.done).toBe(false);
  live.add(2);
  expect(live.done).toBe(true);
  live.add(3);
  live.addAll([4]);
  expect(live.result()).toEqual([1, 2]);
});

test('addAll reads no item after it is done, and closes each source once', () => {
  const live = accumulate(take(2));
  const [first, second] = [syncSource(naturals()), syncSource(naturals())];
  live.addAll(first.source);
  live.addAll(second.source);
  expect(first.log).toEqual({ reads: 2, closes: 1 });
  expect(second.log).toEqual({ reads: 0, closes: 1 });
});

const pickyCount = {
  ...count,
  accumulator(state, item) {
    if (item === 'c') throw error;
    return state + 1;
  },
};

test.each([
  ['a list', failingAt('c', error), ['a', 'b', 'e']],
  ['a primitive state', pickyCount, 3],
])('after a throw, %s keeps the earlier items and takes more', (_, collector, result) => {
  const live = accumulate(collector);
  expect(thrownBy(() => live.addAll([...'abcd']))).toBe(error);
  live.add('e');
  expect(live.result()).toEqual(result);
});

test('shows bad arguments', () => {
  expect(() => accumulate(take)).toThrow(/^accumulate: the argument must be a collector/);
  expect(() => accumulate(list).addAll(7)).toThrow(/^addAll: the source must be iterable.*7/);
  expect(() => accumulate(list).addAll(asyncSource([]).source)).toThrow(/collectAsync/);
});
