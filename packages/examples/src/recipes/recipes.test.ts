import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { printedBy, RECIPES, sourceOf } from '../../test/recipe.js';

/** The values that each recipe must print, in order. */
const ANSWERS = {
  'keep-greatest-matches': [['black 19', 'green 23', 'red 25', 'red 27', 'green 29']],
  'keep-least-matches': [['black 19', 'red 23', 'green 23', 'red 25', 'green 29']],
  'keep-first-matches': [['blue 1', 'blue 2', 'red 3', 'red 4', 'green 5', 'yellow 7']],
  'running-top-n': [
    [8177025, 3985516, 2671635, 2325353, 1759943],
    [3985516, 2325353, 1759943, 1429653, 1028225],
  ],
  'n-smallest': [[1, 4, 7], new Set([9, 4, 7, 1, 8])],
  'most-frequent': [new Map(Object.entries({ a: 3, b: 2, c: 1 })), Object.entries({ a: 3, b: 2 })],
  'count-and-sample': [50, [0, 2, 4, 6, 8, 10, 12, 14, 16, 18]],
  'lowest-per-group': [
    [
      [20, [9, 2]],
      [30, [3, 1]],
    ],
  ],
  'stable-partition': [
    [1, 3, 2, 5, 8, 9],
    [1, 3, 2, 5, 8, 9],
  ],
  'split-by-predicate': [
    [
      ['hello', 'world'],
      ['foo', 'bar'],
    ],
    { long: ['hello', 'world'], withO: ['foo'], rest: ['bar'] },
  ],
  'count-by-key': [
    new Map(Object.entries({ Mon: 53, Tue: 53, Wed: 52, Thu: 52, Fri: 52, Sat: 52, Sun: 52 })),
  ],
  'occur-once': [
    [3, 4],
    [1, 2],
  ],
  'missing-numbers': [
    [
      [4, 4],
      [6, 6],
      [8, 13],
    ],
    [[6, 6]],
  ],
  'extract-first-match': [3, [1, 2, 4, 5]],
  'compare-neighbours': [[1, 15, 2]],
  'all-maxima': [[5, 5], 'bb,dd'],
  'stop-at-first-match': [true, 2],
  'top-n-per-group': [
    {
      red: [
        { team: 'red', player: 'Di', points: 9 },
        { team: 'red', player: 'Ada', points: 7 },
      ],
      blue: [{ team: 'blue', player: 'Ben', points: 4 }],
    },
  ],
  'latest-per-key': [
    [
      { order: 17, at: '2024-03-02', status: 'shipped' },
      { order: 18, at: '2024-03-02', status: 'paid' },
    ],
  ],
  'remove-duplicates': [
    [{ user: 'Ada', page: '/' }],
    [
      { user: 'Ada', page: '/' },
      { user: 'Ada', page: '/cart' },
    ],
  ],
};

/** Makes the order of a Map or a Set count. */
const inOrder = (value) => (value.has ? { entries: [...value] } : value);

test('every recipe is named by a test beside it', () => {
  const names = readdirSync(RECIPES).filter((name) => name.endsWith('.ts'));
  const tests = names.filter((name) => name.endsWith('.test.ts'));
  const text = tests.map((name) => readFileSync(join(RECIPES, name), 'utf8')).join();
  const slugs = names.filter((name) => !tests.includes(name)).map((name) => basename(name, '.ts'));
  expect(slugs.filter((slug) => !text.includes(`'${slug}'`))).toEqual([]);
});

describe.each(Object.entries(ANSWERS))('%s', (slug, answers) => {
  const source = sourceOf(slug);

  test('prints the right answers', async () => {
    expect((await printedBy(slug)).map(inOrder)).toEqual(answers.map(inOrder));
  });

  test('has a title, an explanation and each output, and imports only what a browser has', () => {
    expect(source).toMatch(/^\/\*\*\n \* \S.+\n \*\n \* \S/);
    expect(source.match(/\/\/ => /g)).toHaveLength(answers.length);
    const imports = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
    expect(['foldwise', 'ts-pattern']).toEqual(expect.arrayContaining(imports));
  });
});
