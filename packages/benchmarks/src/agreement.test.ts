import { agree } from './agreement.js';

test.each([
  [
    new Map([
      [1, { n: 2 }],
      [['a', 'b'], []],
    ]),
    { 'a,b': [], 1: { n: 2 } },
  ],
  [0.1 + 0.2, 0.3],
  [0, 0.1 + 0.2 - 0.3],
])('%p agrees with %p', (a, b) => {
  expect(agree(a, b)).toBe(true);
});

test.each([
  [
    [1, 2],
    [2, 1],
  ],
  [[1], [1, 2]],
  [[], {}],
  [{ a: undefined }, { b: undefined }],
  [new Map([['a', 1]]), { a: 1, b: 1 }],
  [1, 1.00001],
  [1, NaN],
  [1, '1'],
])('%p disagrees with %p', (a, b) => {
  expect([agree(a, b), agree(b, a)]).toEqual([false, false]);
});
