import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counting } from 'foldwise';
import { loaders } from './loaders.js';

for (const [way, load] of loaders) {
  test(`${way}: beside fast-check 2, the law checker names the version that it needs`, async () => {
    const { checkCollector } = await load('foldwise/testing');
    assert.throws(() => checkCollector(counting(), { items: [1] }), /needs fast-check 3 or later/);
  });
}
