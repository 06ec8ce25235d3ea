import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SECTIONS } from '../../packages/benchmarks/src/pages/sections.js';
import { PAGES, withFigures } from '../../packages/benchmarks/src/pages/write-pages.js';
import { readText, ROOT } from '../site/paths.js';

const results = JSON.parse(readText(ROOT, 'packages/benchmarks/results.json'));

for (const page of PAGES) {
  test(`${page} has the recorded figures (if not: npm run bench -- --pages)`, async () => {
    const text = readText(ROOT, page);
    assert.equal(text, await withFigures(text, results));
    assert.notEqual(
      text,
      await withFigures(text, { ...results, questions: [results.questions[0]] }),
    );
  });
}

test('every section that the benchmark writes stands on some page', () => {
  const text = PAGES.map((page) => readText(ROOT, page)).join();
  for (const name of Object.keys(SECTIONS)) assert.ok(text.includes(`/benchmark:${name} `), name);
});
