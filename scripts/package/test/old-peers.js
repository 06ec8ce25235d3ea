// In a project that had bullmq 5, ioredis 5, fast-check 3 and piscina 4 before it had foldwise.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import job from './job.js';
import { loaders, require } from './loaders.js';

const connection = { host: '127.0.0.1', port: Number(process.env.REDIS_PORT) };

test('the install kept the versions that the project had', () => {
  const majorOf = (name) => parseInt(require(`./node_modules/${name}/package.json`).version, 10);
  assert.deepEqual(['bullmq', 'ioredis', 'fast-check', 'piscina'].map(majorOf), [5, 5, 3, 4]);
});

for (const [way, load] of loaders) {
  test(`${way}: threads work`, async () => {
    const { collectParallel } = await load('foldwise/parallel');
    assert.equal(await collectParallel(job, [[1, 2], [3]]), 3);
  });

  test(`${way}: both sides of a cluster name the bullmq that they need`, async () => {
    const { collectDistributed, startWorker } = await load('foldwise/bullmq');
    const target = { connection, queue: 'q' };
    const message = /needs bullmq 6 or later, but found an older one. Run: npm install bullmq@6/;
    await assert.rejects(collectDistributed(job, [[1]], { ...target, name: 'job' }), message);
    await assert.rejects(startWorker({ ...target, jobs: { job } }), message);
  });
}
