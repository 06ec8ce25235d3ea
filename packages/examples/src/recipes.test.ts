import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import * as foldwise from 'foldwise';
import * as tsPattern from 'ts-pattern';
import ts from 'typescript';

const FOLDER = join(__dirname, 'recipes');
const MODULES = { foldwise, 'ts-pattern': tsPattern };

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
};

/** Jest loads CommonJS, which has no top-level `await`, so a recipe runs as an async function. */
async function printedBy(source) {
  const body = ts.transpile(source, { module: 'commonjs', target: 'es2022' });
  const run = runInThisContext(`(async (require, exports, console) => { ${body} })`);
  const printed = [];
  await run((name) => MODULES[name], {}, { log: (value) => printed.push(value) });
  return printed;
}

/** Makes the order of a Map or a Set count. */
const inOrder = (value) => (value.has ? { entries: [...value] } : value);

test('every recipe has its answers here', () => {
  const slugs = readdirSync(FOLDER).map((name) => basename(name, '.ts'));
  expect(slugs.sort()).toEqual(Object.keys(ANSWERS).sort());
});

describe.each(Object.entries(ANSWERS))('%s', (slug, answers) => {
  const source = readFileSync(join(FOLDER, `${slug}.ts`), 'utf8');

  test('prints the right answers', async () => {
    expect((await printedBy(source)).map(inOrder)).toEqual(answers.map(inOrder));
  });

  test('has a title, an explanation and each output, and imports only what a browser has', () => {
    expect(source).toMatch(/^\/\*\*\n \* \S.+\n \*\n \* \S/);
    expect(source.match(/\/\/ => /g)).toHaveLength(answers.length);
    const imports = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
    expect(Object.keys(MODULES)).toEqual(expect.arrayContaining(imports));
  });
});
