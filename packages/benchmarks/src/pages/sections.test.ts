import { SECTIONS } from './sections.js';

const results = {
  questions: [
    { name: 'Q1', foldwise: 0.5, duckdb: 0.25, libraries: { lodash: 2, remeda: 9, part: 1 } },
    { name: 'Q2', foldwise: 2, duckdb: 1, libraries: { lodash: 32, remeda: 4 } },
  ],
  workloads: [{ name: 'top', foldwise: 1.5, libraries: { lodash: 0.5 } }],
  checks: [
    { topic: 'targets', name: 'a mean', method: '', value: 1, figures: [] },
    {
      topic: 'csv',
      name: 'a file',
      method: 'Read it.',
      headline: 'A file takes {value} times as long.',
      value: 0.9,
      figures: [
        { problem: 'Q1', name: 'foldwise', value: 2, unit: 's' },
        { problem: 'Q1', name: 'DuckDB', value: 3, unit: 's' },
        { problem: 'Q2', name: 'DuckDB', value: 40, unit: 's' },
      ],
    },
    {
      topic: 'new',
      name: 'one | two',
      method: 'Time it.',
      value: 123.4,
      figures: [{ name: 'the loop', value: 5, unit: 'ms' }],
    },
    { topic: 'new', name: 'broken', method: 'Try it.', headline: '{value}', figures: [] },
  ],
};

const rowsOf = (section) => SECTIONS[section](results).match(/^\| [^-].*/gm);

test('the headline quotes the fastest library that answered everything', () => {
  expect(rowsOf('headline')).toEqual([
    '| DuckDB | A loop | foldwise | remeda |',
    '| 0.50 | 1.00 | 1.00 | 6.00 |',
  ]);
  expect(SECTIONS.headline(results)).toMatch(/gives\s2\.00\. A file takes 0\.90 times as long\.$/);
});

test('the fastest library is in bold, and one that missed a question has no mean', () => {
  expect(rowsOf('questions').at(-1)).toBe('| Geometric mean | **1.00** | 8.00 | 6.00 | – | 0.50 |');
  expect(rowsOf('workloads').at(-1)).toBe('| Top | 1.50 | **0.50** |');
});

test('losses are counted, with the widest gap, and a library that never wins has no row', () => {
  expect(rowsOf('losses').slice(1)).toEqual([
    '| DuckDB | 2 of 2 | Q1 | 2.00 |',
    '| The loop | 2 of 3 | Q2 | 2.00 |',
    '| lodash | 1 of 3 | Top | 3.00 |',
  ]);
});

test('a new topic gets a table, in which a failed check says so', () => {
  expect(rowsOf('checks')).toEqual([
    '| New | Result | Method |',
    '| One \\| two | 123 | Time it.<br>the loop: 5.00 ms |',
    '| Broken | failed | Try it. |',
  ]);
});

test('figures for several problems make a table of their own', () => {
  expect(rowsOf('csv').slice(2)).toEqual([
    '| Problem | foldwise | DuckDB |',
    '| Q1 | 2.00 s | 3.00 s |',
    '| Q2 | – | 40.0 s |',
  ]);
});
