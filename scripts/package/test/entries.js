import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { test } from 'node:test';
import { loaders, require } from './loaders.js';
import { PUBLIC_NAMES } from './public-names.js';

const PRIVATE = [
  'collectors/internal',
  'core/internal',
  'csv/internal',
  'parallel/internal',
  'dist/esm/core.chunk.js',
];

const home = dirname(require.resolve('foldwise/package.json'));
const files = readdirSync(join(home, 'dist'), { recursive: true });

test('the public names are listed for every entry point', () => {
  const entries = Object.keys(require('foldwise/package.json').exports);
  assert.deepEqual(
    entries.map((entry) => posix.join('foldwise', entry)).sort(),
    [...Object.keys(PUBLIC_NAMES), 'foldwise/package.json'].sort(),
  );
});

for (const [way, load] of loaders) {
  for (const [entry, names] of Object.entries(PUBLIC_NAMES)) {
    test(`${way} of ${entry} gives its public names, and no other`, async () => {
      assert.deepEqual(Object.keys(await load(entry)).sort(), names);
    });
  }

  test(`${way}: bundling has renamed no public function`, async () => {
    for (const entry of Object.keys(PUBLIC_NAMES)) {
      const exported = Object.entries(await load(entry));
      for (const [name, value] of exported) {
        if (typeof value === 'function') assert.equal(value.name, name);
      }
    }
  });

  for (const path of PRIVATE) {
    test(`${way} of foldwise/${path} is refused`, async () => {
      await assert.rejects(load(`foldwise/${path}`), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
    });
  }
}

test('import and require share one copy, where Node can require an ES module', async () => {
  const isShared = (await import('foldwise')).collect === require('foldwise/core').collect;
  assert.equal(isShared, Boolean(process.features.require_module));
});

test('every script has a source map that holds its source', () => {
  const scripts = files.filter((name) => /\.[cm]?js$/.test(name));
  assert.notEqual(scripts.length, 0);
  for (const script of scripts) {
    const map = JSON.parse(readFileSync(join(home, 'dist', `${script}.map`), 'utf8'));
    assert.equal(map.sourcesContent?.length, map.sources.length, script);
  }
});

test('no test, example or benchmark is shipped', () => {
  assert.deepEqual(
    files.filter((name) => /\b(test|examples|benchmarks)\b/.test(name)),
    [],
  );
});
