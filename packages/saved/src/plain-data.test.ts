import { runInNewContext } from 'node:vm';
import { collect, Collector, groupingBy, toArray } from 'foldwise';
import { resume, saving } from 'foldwise/saved';
import { edited } from '../test/edit.js';
import { expectIdentical, sourceOf } from '../test/source-of.js';

/** A collector whose state is its last item. */
const holding = Collector.of({ supplier: () => undefined, accumulator: (_state, item) => item });
const save = (value) => collect([value], saving('data', holding));
const open = (text) => resume('data', holding, text).result();
const nested = (depth) =>
  depth === 0 ? 0 : depth % 2 ? [nested(depth - 1)] : new Set([nested(depth - 1)]);

const ENCODINGS = [
  [undefined, '~undefined'],
  [
    [null, true, 7, -(2 ** 53 - 1), 'é😀'],
    [null, true, 7, -9007199254740991, 'é😀'],
  ],
  [
    [0.1, 2 ** 53, 5e-324, -0],
    ['~0.1', '~9007199254740992', '~5e-324', '~-0'],
  ],
  [
    [NaN, Infinity, -Infinity, -(10n ** 20n)],
    ['~NaN', '~Infinity', '~-Infinity', '~-100000000000000000000n'],
  ],
  [
    ['~Map', '~hole', 'a\0', '\ud800', 'a~'],
    ['~"~Map"', '~"~hole"', '~"a\\u0000"', '~"\\ud800"', 'a~'],
  ],
  [{ b: 1, a: {}, '~': [] }, ['~Object', 'b', 1, 'a', ['~Object'], '~"~"', []]],
  [
    { ['__proto__']: { x: 1 }, toString: 2 },
    ['~Object', '__proto__', ['~Object', 'x', 1], 'toString', 2],
  ],
  [new Map([[[1], new Set([2, undefined])]]), ['~Map', [1], ['~Set', 2, '~undefined']]],
  [
    [new Date(5), new Date(NaN)],
    [
      ['~Date', 5],
      ['~Date', '~NaN'],
    ],
  ],
  [Float32Array.of(9, 0.5, -0).subarray(1), ['~Float32Array', '~0.5', '~-0']],
  [BigUint64Array.of(1n), ['~BigUint64Array', '~1n']],
  [Object.assign(new Array(3), { 1: undefined }), ['~hole', '~undefined', '~hole']],
  [Object.assign(new Array(2), { 1: 'a', index: 4 }), ['~Array', ['~hole', 'a'], 'index', 4]],
].map(([value, json]) => ({ source: sourceOf(value), value, json }));

test.each(ENCODINGS)('$source survives, also from another realm', ({ source, value, json }) => {
  for (const text of [save(value), save(runInNewContext(`(${source})`))]) {
    expect(JSON.parse(text).state).toEqual(json);
    expect(sourceOf(open(text))).toBe(source);
  }
});

test('every kind of typed array survives', () => {
  const names = Object.getOwnPropertyNames(globalThis).filter((name) => /\d.*Array$/.test(name));
  const arrays = names.map((name) => new globalThis[name](['1', '200']));
  expect(arrays.length).toBeGreaterThanOrEqual(11);
  expectIdentical(open(save(arrays)), arrays);
});

test('an object that is held twice is no cycle', () => {
  const shared = { a: 1 };
  expect(open(save([shared, shared]))).toEqual([shared, shared]);
});

test('nesting of 200 survives, and a cycle or any more is a RangeError', () => {
  expectIdentical(open(save(nested(200))), nested(200));
  const cycle = new Map();
  cycle.set(1, { cycle });
  for (const value of [nested(201), cycle]) {
    expect(() => save(value)).toThrow(RangeError);
    expect(() => save(value)).toThrow('saving: the state is cyclic, or nested deeper than 200');
  }
});

test('an array that is nearly all holes is refused before they are written', () => {
  expect(() => save(Object.assign([], { 1_700_000_000: 1 }))).toThrow(/holes. Use a Map/);
});

class Money {}

test.each([
  [{ price: new Money() }, 'state.price is an instance of Money'],
  [[1, () => 1], 'state[1] is a function'],
  [new Map([['k', Symbol()]]), 'state.get("k") is a symbol'],
  [{ [Symbol()]: 1 }, 'state is an object with a symbol as a key'],
  [[Object.create(null)], 'state[0] is an object with no prototype'],
  [new (class Stack extends Array {})(), 'state is an instance of Stack'],
  [new Set([Buffer.from('a')]), 'state.values()[0] is an instance of Buffer'],
])('%p is refused with its path', (value, message) => {
  expect(() => save(value)).toThrow(TypeError);
  expect(() => save(value)).toThrow(`saving: ${message}, and only plain data can be saved.`);
});

test('a result that finds its keys by value is refused, since a plain Map would not', () => {
  const perDay = collect(
    [0],
    groupingBy((time) => new Date(time)),
  );
  expect(() => save([perDay])).toThrow(/state\[0\] is an instance of Map, .* is no ordinary Map/);
});

test('the path goes through the stored form', () => {
  const run = resume(
    'data',
    groupingBy(() => 'key', toArray()),
  );
  run.add(new Money());
  expect(run.save).toThrow('resume: state[0][1][0] is an instance of Money');
});

test.each([
  [{ a: 1 }],
  ['~hole'],
  ['~Function'],
  ['~1.5n'],
  [[1, '~Map']],
  [['~Map', 1]],
  [['~Set', '~hole']],
  [['~Date', '2024']],
  [['~Object', 1, 1]],
  [['~Array', 1e9]],
  [['~Array', [], 'length', 1e9]],
  [['~Array', [], '999999999', 1]],
  [JSON.parse('['.repeat(201) + ']'.repeat(201))],
])('malformed state %# is refused', (state) => {
  expect(() => open(edited(save(0), { state }))).toThrow('resume: the text has a malformed state');
});

test('a number after the tag of a typed array is an element, and not a length', () => {
  expectIdentical(open(edited(save(0), { state: ['~Float64Array', 1e9] })), Float64Array.of(1e9));
});
