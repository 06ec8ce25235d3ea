import { runInNewContext } from 'node:vm';
import { range } from '../../test/runs.js';
import { hashOf } from './hash.js';

const hash = (key, seed?) => hashOf('test', key, seed);

// Saved sketches depend on these, with no seed and with the seed 0. Never change one.
test.each([
  [undefined, 1408484985031199, 2935804489765222],
  [null, 1522920886740414, 281153969715318],
  [false, 3112574324524666, 3094832033688423],
  [true, 348669023064994, 1689559029977650],
  [0, 3355139455747398, 4225721131126435],
  [1, 2655883649453599, 2342130502710621],
  [-0.1, 307113500228600, 4262807942204160],
  [NaN, 1732575980276168, 4392188649129220],
  [Infinity, 1682286435272797, 36517639009419],
  [-12n, 1554600296851302, 2045910708488854],
  ['', 2414990779555953, 3087731896012301],
  ['a', 540821530750310, 1392884663660534],
  ['foldwise', 3007168264346465, 2933558282572351],
  ['é😀\ud800\uffff', 3988664105025403, 75450536902140],
  [new Date(86_400_000), 2791536053241897, 1813929277460874],
  [new Date(NaN), 4153755437245972, 3710614683906286],
  [[], 1162803800517966, 3361580179170711],
  [['a', [1]], 3580031337215716, 1748955087225855],
  [{}, 3162012947097689, 4270674879064801],
  [{ b: 1, a: null, 10: 1, 9: 1 }, 2021560503718981, 3213726477538668],
])('the hash of %p is pinned', (key, unseeded, seeded) => {
  expect([hash(key), hash(key, 0)]).toEqual([unseeded, seeded]);
});

const oddNaN = new Float64Array(new BigUint64Array([0xfff8000000000123n]).buffer)[0];

test.each([
  [0, -0],
  [NaN, oddNaN],
  [{ a: 1, b: [-0] }, Object.assign(Object.create(null), { b: [0], a: 1 })],
  [[undefined], new Array(1)],
  [[new Date(5), { a: [] }], runInNewContext('[new Date(5), { a: [] }]')],
])('%p and %p are one key, as in a grouping', (a, b) => {
  expect(hash(a)).toBe(hash(b));
});

test('keys that only look alike differ', () => {
  const keys = [
    ...[1, '1', 1n, true, [1], new Date(1), { 1: 1 }, [[1]], '', '\0', '\0\0', 'a', 'a\0'],
    ...[['a', 'bc'], ['ab', 'c'], [['a'], 'bc'], [['a', 'bc']], { a: 'bc' }, { a: undefined }, {}],
  ];
  expect(new Set(keys.map((key) => hash(key))).size).toBe(keys.length);
});

test.each([
  [new URL('https://example.com'), 'an instance of URL'],
  [[1, new Map()], 'an instance of Map'],
  [{ id: Symbol('id') }, 'Symbol(id)'],
  [{ [Symbol('id')]: 1 }, '{}'],
  [Math.abs, 'the function abs'],
])('%p has no value to hash', (key, shown) => {
  expect(() => hash(key)).toThrow(TypeError);
  expect(() => hash(key)).toThrow(`with no symbol, but got ${shown}. Use an id as the key.`);
});

test('a cyclic key is an error', () => {
  const key = [];
  key.push({ key });
  expect(() => hash(key)).toThrow('test: a key is cyclic');
});

test("each bit of a text's last word flips each bit of the hash half of the time", () => {
  const trials = 400;
  const halves = (x) => [x % 2 ** 26, Math.floor(x / 2 ** 26)];
  const hashOfWord = (word) => halves(hash(String.fromCharCode(word & 0xffff, word >>> 16)));
  const shares = range(32).flatMap((bit) => {
    const flips = new Array(52).fill(0);
    for (let trial = 0; trial < trials; trial++) {
      const word = trial * 7919;
      const [a, b] = [hashOfWord(word), hashOfWord(word ^ (1 << bit))];
      for (let i = 0; i < 52; i++) flips[i] += ((a[i & 1] ^ b[i & 1]) >> (i >> 1)) & 1;
    }
    return flips.map((count) => count / trials);
  });
  // Five standard deviations.
  expect(shares.filter((share) => Math.abs(share - 0.5) > 2.5 / Math.sqrt(trials))).toEqual([]);
});
