import { tableOf, tablesAgree } from './answers.js';

const expected = new Map([
  ['a,1', [5, 4]],
  ['a,2', [3, 2]],
]);

test.each([
  ['nested objects', { a: { 2: [3, 2], 1: [5, 4] } }],
  [
    'nested Maps',
    new Map([
      [
        'a',
        new Map([
          [1, { x: 5, y: 4 }],
          [2, { x: 3, y: 2 }],
        ]),
      ],
    ]),
  ],
  [
    'array keys',
    new Map([
      [
        ['a', 1],
        [5, 4],
      ],
      [
        ['a', 2],
        [3, 2],
      ],
    ]),
  ],
  ['joined keys', { 'a,1': [5, 4], 'a,2': [3, 2] }],
  [
    'rows',
    [
      { k: 'a', l: 1n, x: 5n },
      { k: 'a', l: 2n, x: 3n, y: 2 },
      { k: 'a', l: 1n, x: 4n },
    ],
  ],
])('an answer is read from %s', (_, answer) => {
  expect(tableOf(answer, 2)).toEqual(expected);
  expect(tablesAgree(expected, tableOf(answer, 2))).toBe(true);
});

test.each([
  ['a missing group', { a: { 1: [5, 4] } }],
  ['a further group', { a: { 1: [5, 4], 2: [3, 2], 3: [1, 1] } }],
  ['another key', { b: { 1: [5, 4], 2: [3, 2] } }],
  ['another order of figures', { a: { 1: [4, 5], 2: [3, 2] } }],
  ['a missing figure', { a: { 1: [5, undefined], 2: [3, 2] } }],
])('%s is a disagreement', (_, answer) => {
  expect(tablesAgree(expected, tableOf(answer, 2))).toBe(false);
});
