import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { ESLint } from 'eslint';
import { ROOT } from '../run.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'foldwise-lint-')));
after(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'b.ts'), `export type { C } from './c.js';`);
writeFileSync(join(folder, 'c.ts'), `export type C = import('./a.js').A;`);
writeFileSync(join(folder, 'a.ts'), '');

/** @type {(text: string, filePath: string, cwd: string) => Promise<string[]>} */
async function circlesIn(text, filePath, cwd) {
  const eslint = new ESLint({ cwd, overrideConfigFile: join(ROOT, 'eslint.config.js') });
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.filter(({ ruleId }) => ruleId?.endsWith('cycle')).map(({ message }) => message);
}

test('a circle of types is reported, with its files', async () => {
  const circles = await circlesIn(`import type { C } from './b.js';`, 'a.ts', folder);
  assert.match(circles.join(), /a\.ts → .*b\.ts → .*c\.ts → .*a\.ts$/);
});

test('a chain that does not lead back is no circle', async () => {
  assert.deepEqual(await circlesIn(`import type { C } from './b.js';`, 'd.ts', folder), []);
});

test('a circle through other packages is reported', async () => {
  const circles = await circlesIn(`import 'foldwise';`, 'packages/checks/src/index.ts', ROOT);
  assert.match(circles.join(), /checks.src.index\.ts → packages.index\.ts → /);
});
