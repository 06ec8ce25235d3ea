import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { readExports } from '../site/api.js';
import { deadLinks } from '../site/dead-links.js';
import { prose } from '../site/pages/page.js';
import { exportsByTopic } from '../site/pages/places.js';
import { parseRecipe, readRecipes } from '../site/pages/recipes.js';
import { referencePages } from '../site/pages/reference.js';

function folderWith(context: TestContext, files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'foldwise-docs-'));
  context.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test('an export with no doc comment fails the reference', async (context) => {
  const folder = folderWith(context, {
    'index.d.ts': `/** Described. */
      export declare function described(): void;
      // Not a doc comment.
      export declare function bare(): void;
      export interface Bare {}`,
  });
  const exports = readExports(new Map([['library', join(folder, 'index.d.ts')]]));
  await assert.rejects(referencePages(exports), { message: 'No doc comment on bare, Bare' });
});

test('a type goes with the function that mentions it, and a function needs a topic', (context) => {
  const read = (text: string) =>
    readExports(new Map([['library', join(folderWith(context, { 'a.d.ts': text }), 'a.d.ts')]]));
  const exports = read(`export interface Inner {} export interface Outer { inner: Inner }
    export declare function minBy(): void; export declare function maxBy(a: Outer): void;`);
  const ranking = exportsByTopic(exports).get('ranking');
  assert.deepEqual(
    ranking?.map(({ name }) => name),
    ['maxBy', 'minBy', 'Outer', 'Inner'],
  );
  assert.throws(
    () => exportsByTopic(read('export declare function stray(): void;')),
    /Give stray a place/,
  );
});

test('a recipe needs a known group and a rank', () => {
  const parse = (tags: string) => parseRecipe('a', `/**\n * Title\n *\n * ${tags}\n */`);
  assert.throws(() => parse('@group misc\n * @rank 1'), /a.ts needs a @group: reports, /);
  assert.throws(() => parse('@group time'), /a.ts needs a @rank/);
  const { group, rank, searchWords } = parse('@group time\n * @rank 5\n * @keywords a,\n *   b c');
  assert.deepEqual([group, rank, searchWords], ['Time and windows', 5, 'a, b c']);
});

test('the recipes come group by group, the commonest first', () => {
  const recipes = readRecipes();
  const groups = [...new Set(recipes.map(({ group }) => group))];
  assert.deepEqual(groups, [
    'Reports',
    'Ranking',
    'Lists',
    'Time and windows',
    'Files',
    'Large data',
  ]);
  const slugs = recipes.map(({ slug }) => slug);
  assert.ok(slugs.indexOf('n-smallest') < slugs.indexOf('all-maxima'));
});

test('a link to no page, to no heading, or out of the base path is dead', (context) => {
  const links = ['./', 'a.html#here', '/base/a.html', 'b.html', 'a.html#gone', '/a.html'];
  const folder = folderWith(context, {
    'index.html': links.map((href) => `<a class="x" href="${href}">`).join(''),
    'a.html': '<h2 id="here">',
  });
  assert.deepEqual(deadLinks(folder, '/base/'), [
    'index.html: b.html',
    'index.html: a.html#gone',
    'index.html: /a.html',
  ]);
});

test("a doc comment's text does not become markup", () => {
  assert.equal(prose('A Map<K> of `Set<T>`'), 'A Map&#60;K> of `Set<T>`');
});
