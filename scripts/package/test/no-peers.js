import assert from 'node:assert/strict';
import { test } from 'node:test';
import job from './job.js';
import { loaders, require } from './loaders.js';

const { counting } = require('foldwise');

test('no optional peer was installed with the package', () => {
  for (const peer of Object.keys(require('foldwise/package.json').peerDependencies)) {
    assert.throws(() => require.resolve(peer), { code: 'MODULE_NOT_FOUND' });
  }
});

for (const [way, load] of loaders) {
  test(`${way}: the law checker says that it needs fast-check`, async () => {
    await assert.rejects(async () => {
      const { checkCollector } = await load('foldwise/testing');
      checkCollector(counting(), { items: [1] });
    }, /fast-check/);
  });

  test(`${way}: threads say how to install piscina`, async () => {
    const { collectParallel } = await load('foldwise/parallel');
    await assert.rejects(collectParallel(job, [[1]]), /npm install piscina/);
  });

  test(`${way}: a cluster says how to install bullmq`, async () => {
    const { collectDistributed } = await load('foldwise/bullmq');
    // With no client installed, nothing connects.
    const options = { connection: { path: 'unused.sock' }, queue: 'q', name: 'count' };
    await assert.rejects(collectDistributed(job, [[1]], options), /npm install bullmq/);
  });
}
