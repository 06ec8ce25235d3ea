import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { readExports } from '../site/api.js';
import { deadLinks } from '../site/dead-links.js';
import { prose } from '../site/pages/page.js';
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
