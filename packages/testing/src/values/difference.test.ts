import { difference } from './difference.js';
import { render } from './render.js';
import { Snapshotter } from './snapshot.js';

function pathBetween(a, b) {
  const snapshots = new Snapshotter({ readsGetters: true });
  return difference(snapshots.take(a), snapshots.take(b))?.path;
}

const hidden = (methods) => (value) => Object.create(Object.create(methods(value)));
const iterable = hidden((n) => ({ [Symbol.iterator]: () => [n].values() }));
const serializable = hidden((n) => ({ toJSON: () => n }));
const printable = hidden((n) => ({ toString: () => `#${n}` }));

class Point {
  x = 1;
  #y;
  constructor(y) {
    this.#y = y;
  }
  get y() {
    return this.#y;
  }
}

test.each([
  ['zeros', (n) => [n === 1 ? 0 : -0], '[0]'],
  ['nested fields', (n) => ({ a: { 'b c': [0, n] } }), '.a["b c"][1]'],
  ['missing fields', (n) => ({ [n]: undefined }), ''],
  ['symbol keys', (n) => ({ [Symbol.for('s')]: n }), '[Symbol(s)]'],
  ['fields of an array', (n) => Object.assign([0], { total: n }), '.total'],
  ['values of a Map', (n) => new Map([['k', n]]), '.get("k")'],
  ['keys of a Map', (n) => new Map([[n, 0]]), '.keys()[0]'],
  ['orders of a Set', (n) => new Set([n, 1, 2]), '.values()[0]'],
  ['Dates', (n) => new Date(n), ''],
  ['patterns', (n) => new RegExp(`${n}`), ''],
  ['errors', (n) => new Error(`${n}`), ''],
  ['typed arrays', (n) => Int8Array.of(n), '[0]'],
  ['buffers', (n) => Int8Array.of(n).buffer, '[0]'],
  ['boxed numbers', (n) => Object(n), '[0]'],
  ['classes', (n) => (n === 1 ? new Point(0) : { x: 1, y: 0 }), ''],
  ['private fields, by a getter', (n) => new Point(n), '.y'],
  ['private fields, by iterating', iterable, '[0]'],
  ['private fields, by toJSON', serializable, '[0]'],
  ['private fields, by toString', printable, '[0]'],
])('tells %s apart', (_, make, path) => {
  expect(pathBetween(make(1), make(1))).toBeUndefined();
  expect(pathBetween(make(1), make(2))).toBe(path);
});

test('takes any two functions for equal, unless both are items', () => {
  const snapshots = new Snapshotter({ readsGetters: true });
  expect(difference(snapshots.take(Math.min), snapshots.take(Math.max))).toBeUndefined();
  [Math.min, Math.max].forEach((item) => snapshots.cacheItem(item));
  expect(difference(snapshots.take(Math.min), snapshots.take(Math.max))).toBeDefined();
});

test('renders values as they would be written, and cuts long ones', () => {
  const cyclic = { f: Math.min, at: new Date(0) };
  cyclic.self = cyclic;
  expect(render([new Map([['a', new Set([1n])]]), new Point(-0), {}, cyclic])).toBe(
    '[Map { "a" => Set { 1n } }, Point { y: -0, x: 1 }, {}, ' +
      '{ f: [Function], at: Date(1970-01-01T00:00:00.000Z), self: [Circular] }]',
  );
  expect(render(Array(20).fill(0))).toMatch(/^\[(0, ){16}\.\.\. 4 more\]$/);
});
