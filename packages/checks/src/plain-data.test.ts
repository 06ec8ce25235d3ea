import { findNotPlain } from '@foldwise/checks';

class Money {}
class Tally extends Map {}
class Row extends Array {}

const plain = {
  primitives: [undefined, null, true, NaN, -0, 12n, 'text'],
  dates: new Set([new Date(0), new Date(NaN)]),
  typed: new Map([[[1], [new Float64Array(2), new BigInt64Array(1)]]]),
  odd: JSON.parse('{"__proto__": 1, "constructor": 2}'),
};

test('accepts plain data, nested freely', () => {
  expect(findNotPlain(plain)).toBeUndefined();
  for (const value of plain.primitives) expect(findNotPlain(value)).toBeUndefined();
});

test('accepts plain data from another realm', () => {
  const foreign = structuredClone(plain);
  expect(foreign).not.toBeInstanceOf(Object);
  expect(findNotPlain(foreign)).toBeUndefined();
});

test.each([
  ['a function', () => {}],
  ['a symbol', Symbol('s')],
  ['an instance of Money', new Money()],
  ['an instance of Tally', new Tally()],
  ['an instance of Row', new Row()],
  ['an instance of Buffer', Buffer.from('a')],
  ['an instance of RegExp', /a/],
  ['an instance of WeakMap', new WeakMap()],
  ['an object with no prototype', Object.create(null)],
  ['an object with a symbol as a key', { [Symbol('s')]: 1 }],
  ['a Map with properties of its own', Object.assign(new Map(), { total: 1 })],
])('finds %s', (found, value) => {
  expect(findNotPlain(value)).toEqual({ path: 'state', found });
  expect(findNotPlain({ a: [0, value] })).toEqual({ path: 'state.a[1]', found });
});

const bad = new Money();

test.each([
  ['params["two words"]', { 'two words': bad }],
  ['params.get("k").sum', new Map([['k', { sum: bad }]])],
  ['params.keys()[1]', new Map([1, bad].map((key) => [key, [0, 0]]))],
  ['params.values()[2]', new Set([1, 2, bad])],
  ['params[5]', Object.assign([], { 5: bad })],
  ['params.near', { far: [[new Money()]], near: bad }],
])('names the path %s', (path, value) => {
  expect(findNotPlain(value, 'params').path).toBe(path);
});

test('ends on a cycle', () => {
  const node = { children: [] };
  node.children.push(node);
  expect(findNotPlain(node)).toBeUndefined();
});

test('does not overflow the stack on a long chain', () => {
  let chain = bad;
  for (let i = 0; i < 20_000; i++) chain = [chain];
  expect(findNotPlain(chain).found).toBe('an instance of Money');
});
