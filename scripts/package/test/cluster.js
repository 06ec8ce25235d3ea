import assert from 'node:assert/strict';
import { test } from 'node:test';
import job from './job.js';
import { loaders } from './loaders.js';

const connection = { host: '127.0.0.1', port: Number(process.env.REDIS_PORT) };

for (const [way, load] of loaders) {
  test(`${way}: a cluster gives a result, or the error of a partition, and closes`, async (t) => {
    const { collectDistributed, startWorker } = await load('foldwise/bullmq');
    const target = { connection, queue: way };
    const worker = await startWorker({
      ...target,
      jobs: { job },
      workerOptions: { concurrency: 1 },
    });
    t.after(worker.close);
    const run = (partitions) => collectDistributed(job, partitions, { ...target, name: 'job' });
    assert.equal(await run(Array(20).fill(['a', 'b'])), 40);
    await assert.rejects(run([['a'], 7]), { name: 'TypeError', partitionIndex: 1 });
  });
}
