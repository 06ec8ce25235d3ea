import fc from 'fast-check';
import * as f from 'foldwise';
import { collect, gathering, running, windowBy, windowFixed, windowSliding } from 'foldwise';
import { chunks, prefixes, runs, slides } from '../../collectors/test/plain.js';
import { countHeld, range } from '../../collectors/test/runs.js';

class Trail {
  #items = [];
  add(item) {
    this.#items.push(item);
    return this;
  }
  get text() {
    return this.#items.join();
  }
}

const trail = f.Collector.of({
  supplier: () => new Trail(),
  accumulator: (state, item) => state.add(item),
  finisher: (state) => state.text,
});
const firstTwo = f.Collector.of({ ...f.toArray(), isDone: (items) => items.length >= 2 });

test.each([
  ['summarizing', f.summarizing()],
  ['a class with private fields', trail],
  ['a collector that stops early', firstTwo],
  ['another gathering', gathering(windowFixed(2, f.averaging()))],
])('each result equals collect on its slice, for %s', (_, collector) => {
  const isLarge = (x) => x > 1;
  const items = fc.array(fc.constantFrom(0.1, 0.7, -3, 1e17, -1e17, NaN, null), { maxLength: 12 });
  const property = fc.property(items, fc.integer({ min: 1, max: 4 }), (items, n) => {
    const resultOf = (slice) => collect(slice, collector);
    const check = (gatherer, expected) =>
      expect(collect(items, gathering(gatherer))).toEqual(expected);
    check(windowFixed(n, collector), chunks(items, n).map(resultOf));
    check(windowSliding(n, collector), slides(items, n).map(resultOf));
    check(running(collector), prefixes(items).map(resultOf));
    check(
      windowBy(isLarge, collector),
      runs(items, isLarge).map(([key, run]) => [key, resultOf(run)]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['windowFixed', windowFixed(100, f.counting()), 0],
  ['windowBy', windowBy(() => 'same', f.counting()), 0],
  ['running', running(f.counting()), 0],
  ['windowSliding', windowSliding(3, f.counting()), 3],
])('%s holds no more items than it must', (_, { initializer, integrator }, held) => {
  const items = range(50).map((id) => ({ id }));
  const state = items.reduce((state, item) => integrator(state, item, () => true), initializer());
  expect(countHeld(state, items)).toBe(held);
});

test('a window is its own array, which a consumer may change', () => {
  const emptied = (gatherer) =>
    f
      .stream([1, 2, 3])
      .gather(gatherer)
      .map((window) => window.splice(0))
      .toArray();
  expect(emptied(windowSliding(2))).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect(emptied(running(f.toArray()))).toEqual([[1], [1, 2], [1, 2, 3]]);
});

test('windowBy compares keys as groups do, and gives the first of them', () => {
  const day = new Date(0);
  const keys = [
    NaN,
    NaN,
    -0,
    0,
    '0',
    undefined,
    undefined,
    null,
    day,
    new Date(0),
    0,
    { a: [1] },
    { a: [1] },
  ];
  const windows = [...windowBy((key) => key, f.counting())(keys)];
  expect(windows).toEqual([
    [NaN, 2],
    [0, 2],
    ['0', 1],
    [undefined, 2],
    [null, 1],
    [day, 2],
    [0, 1],
    [{ a: [1] }, 2],
  ]);
  expect(windows[5][0]).toBe(day);
});

test('windowBy refuses a key that is changed after it was used', () => {
  const key = [0];
  expect(() => [...windowBy((n) => ((key[0] = n), key))([1, 2])]).toThrow(
    /^windowBy: .* was changed/,
  );
});

test('an item that throws is in no fixed window, and the run goes on', () => {
  const live = f.accumulate(gathering(windowFixed(2, f.summing())));
  live.add(1);
  expect(() => live.add('x')).toThrow(/^summing/);
  live.addAll([2, 4]);
  expect(live.result()).toEqual([3, 4]);
});

test.each([windowFixed, windowSliding])('%p checks its arguments', (factory) => {
  for (const n of [0, -1, 1.5, NaN, Infinity]) {
    expect(() => factory(n)).toThrow(
      new RangeError(`${factory.name}: n must be an integer from 1, but got ${n}`),
    );
  }
  expect(() => factory('2')).toThrow(TypeError);
  expect(() => factory(2, f.summing)).toThrow(`${factory.name}: collector must be a collector`);
});

test('windowBy and running check their arguments', () => {
  expect(() => windowBy(f.counting())).toThrow('windowBy: key must be a function of the item');
  expect(() => windowBy(async () => 1)).toThrow('windowBy: key must be synchronous');
  expect(() => running()).toThrow('running: collector must be a collector, but got undefined');
});
