// What a program can see besides results. A change to any value here breaks programs.

import * as f from 'foldwise';
import { CASES } from '../test/cases.js';

/** The calls that a run over 3, 1 and 2 makes, each as a callback's name and its arguments. */
function callsOf(build) {
  const calls = [];
  const spy = (name, callback) => {
    const logged = (...args) => (calls.push(name + args.join('')), callback(...args));
    return Object.defineProperty(logged, 'length', { value: callback.length });
  };
  const callbacks = {
    k: spy('k', (n) => n % 2),
    v: spy('v', (n) => n),
    w: spy('w', (n) => n),
    t: spy('t', (n) => n < 3),
    m: spy('m', (a, b) => a + b),
  };
  f.collect([3, 1, 2], build(callbacks));
  return calls.join(' ');
}

test.each([
  ['k3 v3 k1 v1 k2 v2', ({ k, v }) => f.groupingBy(k, f.summing(v))],
  ['k3 w3 v3 k1 w1 v1 k2 w2 v2', ({ k, w, v }) => f.groupingToRows({ k, w }, { v: f.maxOf(v) })],
  [
    'k3 v3 w3 k1 v1 w1 k2 v2 w2',
    ({ k, v, w }) => f.groupingBy(k, f.teeing([f.greatest(1, v), f.minBy(w)])),
  ],
  ['v3 w3 v1 w1 v2 w2', ({ v, w }) => f.teeing({ v: f.averaging(v), w: f.median(w) })],
  ['v3 w3 v1 w1 v2 w2', ({ v, w }) => f.regression(v, w)],
  ['v3 w3 v1 w1 v2 w2', ({ v, w }) => f.averagingWeighted(v, w)],
  ['v3 w3 v1 w1 v2 w2', ({ v, w }) => f.least(2, f.comparing(v, w))],
  ['t3 w3 t1 v1 t2 v2', ({ t, v, w }) => f.partitioningBy(t, f.summing(v), f.summing(w))],
  ['t3 t1 v1 t2 v2', ({ t, v }) => f.limitedMatch(t, 1, { keep: 'least', by: v })],
  ['k3 v3 k1 v1 k2 v2', ({ k, v }) => f.limitedPerKey(k, 1, { keep: 'greatest', by: v })],
  ['k3 v3 k1 v1 m31 k2 v2', ({ k, v, m }) => f.toMap(k, v, m)],
  ['t3 v3 t1 v1 v2', ({ t, v }) => f.teeing([f.anyMatch(t), f.maxIndex(v)])],
  ['t3 t1', ({ t }) => f.extractFirst(t)],
  ['v3 v1 v2 w1 w2 w3', ({ v, w }) => f.sorting(v, f.mapping(w))],
  ['m31 v4 m12 v3', ({ m, v }) => f.pairMapping(m, f.summing(v))],
  ['m03 m31 m42', ({ m }) => f.reducing(0, m)],
  [
    'v3 v1 v2 w4 w2',
    ({ v, w }) =>
      f.gathering(
        f.windowFixed(2, f.summing(v)),
        f.mapping((n) => w(n)),
      ),
  ],
])('callbacks run as %s (case %#)', (expected, build) => {
  expect(callsOf(build)).toBe(expected);
});

test('a callback gets no `this`', () => {
  const receivers = new Set();
  function key(n) {
    receivers.add(this);
    return n;
  }
  const columns = { sum: f.summing(key), top: f.greatest(1, key), least: f.minOf(key) };
  f.collect([1, 2], f.teeing([f.groupingToRows({ a: key, b: key }, columns), f.maxBy(key)]));
  expect([...receivers]).toEqual([undefined]);
});

test.each(CASES)('$title has no enumerable field but its members', ({ collector }) => {
  const members = ['supplier', 'accumulator', 'combiner', 'finisher', 'characteristics'];
  const built = collector();
  const optional = ['isDone', 'codec'].filter((name) => built[name]);
  expect(Reflect.ownKeys({ ...built })).toEqual([...members, ...optional]);
});

test('results have no enumerable field but their own', () => {
  const fieldsOf = (collector) => Reflect.ownKeys({ ...f.collect([1, 2], collector) });
  expect(fieldsOf(f.countingBy((n) => [n]))).toEqual([]);
  expect(fieldsOf(f.groupingBySorted((n) => n))).toEqual([]);
  expect(fieldsOf(f.greatest(2))).toEqual(['0', '1']);
  expect(Reflect.ownKeys({ ...f.accumulate(f.counting()) })).toEqual([
    'add',
    'addAll',
    'done',
    'result',
  ]);
  expect(Reflect.ownKeys({ ...f.windowFixed(2) })).toEqual([
    'initializer',
    'integrator',
    'finisher',
  ]);
});

test('a count and an extreme are their own states', () => {
  expect([f.counting().supplier(), f.counting().accumulator(4, 'item')]).toEqual([0, 5]);
  expect([f.maxOf().supplier(), f.maxOf().accumulator(4, 7)]).toEqual([undefined, 7]);
});
