// Builds the workspace into the one installable package, as ES modules and as CommonJS. It also
// runs as `prepare` in a git install, where only the root's own dependencies exist.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const DIST = join(ROOT, 'dist');
const STAMP = join(DIST, '.stamp');

const stamp = hashOf(inputs());
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) {
  // Loading the tools takes longer than finding that there is nothing to do.
  const { writeBundles } = await import('./build/bundles.js');
  const { writeDeclarations } = await import('./build/declarations.js');
  const folders = { module: join(DIST, 'esm'), commonjs: join(DIST, 'cjs') };

  rmSync(DIST, { recursive: true, force: true });
  await writeBundles(folders);
  writeDeclarations(Object.values(folders));
  for (const [type, folder] of Object.entries(folders)) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type, sideEffects: false }));
  }
  writeFileSync(STAMP, stamp);
}

/** @returns {string[]} The files that the build depends on. The manifest pins its tools. */
function inputs() {
  const sources = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/src`);
  return [
    ...['package.json', 'tsconfig.base.json', 'tsconfig.build.json'].map((name) =>
      join(ROOT, name),
    ),
    ...['packages/index.ts', 'scripts/build.js'].map((name) => join(ROOT, name)),
    ...['scripts/build', ...sources].flatMap((folder) => filesIn(join(ROOT, folder))),
  ];
}

/**
 * @param {string} folder
 * @returns {string[]} The source files in it, at any depth, without the tests.
 */
function filesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.test-d)\.m?[jt]s$/.test(name))
    .map((name) => join(folder, name));
}

/**
 * @param {string[]} files
 * @returns {string}
 */
function hashOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}
