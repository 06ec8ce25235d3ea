import { collect, Gatherer, head, stream, windowBy, windowFixed, windowSliding } from 'foldwise';
import { endless, shuffled } from '../../collectors/test/runs.js';
import { naturals, syncSource, thenThrow, thrownBy } from '../../core/test/sources.js';

const error = new Error('mine');
const failAt = (bad) => (n) => {
  if (n === bad) throw error;
  return n;
};

test.each([
  ['windowFixed', windowFixed(3), [3, 6]],
  ['windowSliding', windowSliding(3), [3, 4]],
  ['windowBy', windowBy((n) => n >> 1), [3, 5]],
])('%s comes out of a loop as soon as it is complete', (_, gatherer, expected) => {
  const { source, log } = syncSource(naturals());
  const reads = [];
  for (const window of stream(source).gather(gatherer)) {
    if (window && reads.push(log.reads) === 2) break;
  }
  expect(reads).toEqual(expected);
  expect(log).toEqual({ reads: expected[1], closes: 1 });
});

test('an endless flatMap is pulled an output at a time, and closed with the source', () => {
  const [outer, inner] = [endless(), endless()];
  const [first, second] = stream(outer.source)
    .flatMap(() => inner.source)
    .gather(windowFixed(2));
  expect([first, second]).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect(outer.counts).toEqual({ reads: 1, closings: 1 });
  expect(inner.counts).toEqual({ reads: 4, closings: 1 });
});

test('a step after a sort runs only for the items that are asked for', () => {
  const action = jest.fn();
  const [least] = stream([3, 1, 2]).sorted().peek(action);
  expect([least, action.mock.calls]).toEqual([1, [[1]]]);
});

test('sorted before a limit is a bounded heap in a loop too', () => {
  let comparisons = 0;
  const sorted = stream(shuffled(10_000)).sorted((a, b) => (comparisons++, a - b));
  expect([...sorted.map(String).limit(3)]).toEqual(['0', '1', '2']);
  expect(comparisons).toBeLessThan(11_000);
});

test('a gatherer that pushes for as long as it may is stopped by a limit', () => {
  const repeat = Gatherer.of({
    initializer: () => null,
    integrator(state, item, push) {
      for (let i = 0; push(item); i++) expect(i).toBeLessThan(10);
      return state;
    },
  });
  const sevens = stream([7, 8]).gather(repeat).limit(3);
  expect([sevens.toArray(), [...sevens]]).toEqual([
    [7, 7, 7],
    [7, 7, 7],
  ]);
});

test('a stream passes each window on at once, and only once', () => {
  const events = [];
  stream([1, 2, 3])
    .peek((n) => events.push(n))
    .gather(windowFixed(2))
    .forEach((window) => events.push(window));
  expect(events).toEqual([1, 2, [1, 2], 3, [3]]);
});

describe('the source of a loop is closed once', () => {
  test.each([
    ['a step throws', (s) => s.map(failAt(1)), 2],
    ['a step of a later stage throws', (s) => s.flatMap((n) => [n]).map(failAt(2)), 3],
    ['an inner iterable throws', (s) => s.flatMap((n) => thenThrow([n], error)), 1],
    ['an initializer throws', (s) => s.gather({ ...windowFixed(1), initializer: failAt() }), 0],
  ])('when %s', (_, chain, reads) => {
    const { source, log } = syncSource(naturals());
    expect(thrownBy(() => [...chain(stream(source))])).toBe(error);
    expect(log).toEqual({ reads, closes: 1 });
  });

  test.each([
    ['a limit of 0', (s) => [...s.limit(0)]],
    ['a reader that wants nothing', (s) => collect(s.map(String), head(0))],
  ])('unread, after %s', (_, run) => {
    const { source, log } = syncSource(naturals());
    expect(run(stream(source))).toEqual([]);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });
});

test('a loop refuses a flatMap that gives no iterable, and an iterator that was read', () => {
  const s = stream([1].values()).flatMap(() => undefined);
  expect(() => [...s]).toThrow("flatMap: map's result must be iterable, but got undefined");
  expect(() => [...s]).toThrow(/^stream: .* already read/);
});

test('two loops over one stream do not meet, and a stream is a source', () => {
  const pairs = stream([1, 2, 3]).gather(windowFixed(2));
  expect([...stream(pairs).flatMap(() => pairs)]).toEqual([[1, 2], [3], [1, 2], [3]]);
});
