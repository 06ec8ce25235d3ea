// Each test has a cluster of its own to break.

import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startWorker } from '@foldwise/bullmq';
import { expectStopped, oneEach, range } from '../../parallel/test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import scripted from '../../parallel/test/scripted-job.js';
import { type Cluster, kill, pidsIn, SHORT_LOCKS, startCluster } from '../test/cluster.js';

const scratch = scratchFolder();

let cluster: Cluster;
beforeEach(async () => (cluster = await startCluster()));
afterEach(() => cluster.stop());

describe('when a worker', () => {
  const addWorkers = (count: number) =>
    Promise.all(range(count).map(() => cluster.addWorker(SHORT_LOCKS)));

  /** The worker that takes up a logged partition for the given time, from 1. */
  async function taker(workers, log: string, time: number) {
    await until(() => pidsIn(log).length >= time);
    return workers.find(({ pid }) => pid === pidsIn(log)[time - 1]);
  }

  it('is killed mid-run, another gives the exact answer', async () => {
    const workers = await addWorkers(2);
    const [log, gate, reports] = [scratch.write(''), scratch.path(), []];
    const partitions = oneEach(70).with(30, { log, waitFor: gate, items: [30] });
    const run = cluster.run(partitions, { onProgress: ({ done }) => reports.push(done - 1) });
    await kill(await taker(workers, log, 1));
    writeFileSync(gate, '');
    expect([await run, reports]).toEqual([range(70), range(70)]);
    expect(new Set(pidsIn(log)).size).toBe(2);
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('is killed each time that it takes a partition, the run fails', async () => {
    const workers = await addWorkers(3);
    const log = scratch.write('');
    const failure = failureOf(cluster.run([...oneEach(9), { log, waitFor: scratch.path() }]));
    for (const time of [1, 2]) await kill(await taker(workers, log, time));
    expect((await failure).message).toMatch('the job for partition 9 failed: job stalled more');
    expect((await failure).partitionIndex).toBe(9);
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('freezes and comes back, the partition that ran twice counts once', async () => {
    const workers = await addWorkers(2);
    const [log, gate, last, reports] = [scratch.write(''), scratch.path(), scratch.path(), []];
    const partitions = [
      { log, waitFor: gate, items: [0] },
      { waitFor: last, items: [1] },
    ];
    const run = cluster.run(partitions, { onProgress: ({ done }) => reports.push(done) });
    const frozen = await taker(workers, log, 1);
    frozen.kill('SIGSTOP');
    await addWorkers(1);
    await until(() => pidsIn(log).length === 2);
    writeFileSync(gate, '');
    await until(() => reports.length === 1);
    frozen.kill('SIGCONT');
    await sleep(500);
    expect(reports).toEqual([1]);
    writeFileSync(last, '');
    expect([await run, reports]).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  it('computes for longer than its lock lasts, the partition runs once', async () => {
    await addWorkers(2);
    const [log, gate] = [scratch.write(''), scratch.path()];
    const run = cluster.run([{ log, blockFor: gate, items: [1] }]);
    await until(() => pidsIn(log).length > 0);
    await sleep(2 * SHORT_LOCKS.lockDuration);
    writeFileSync(gate, '');
    expect([await run, pidsIn(log).length]).toEqual([[1], 1]);
  });

  it('is closed, it finishes the work in hand', async () => {
    const workerOptions = { concurrency: 1, prefix: 'other' };
    const worker = await startWorker({ ...cluster.target, jobs: { scripted }, workerOptions });
    const [log, gate] = [scratch.write(''), scratch.path()];
    const run = cluster.run([{ log, waitFor: gate, items: [1] }], { prefix: 'other' });
    await until(() => pidsIn(log).length > 0);
    const closed = worker.close();
    writeFileSync(gate, '');
    expect(await run).toEqual([1]);
    await closed;
    await until(async () => (await cluster.redis.info()).includes('connected_clients:1\r'));
  });

  it('has another format, the error names both', async () => {
    const failure = failureOf(cluster.run(oneEach(2)));
    const job = await cluster.queued(1, 2);
    await job.updateData({ ...job.data, format: 'foldwise-1/v8-13' });
    await cluster.addWorker();
    expect((await failure).message).toMatch(
      /its format is "foldwise-1\/v8-13", but the worker's is "foldwise-2\/v8-\d+"/,
    );
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('never comes, an abort ends the wait', async () => {
    const failure = await failureOf(cluster.run(oneEach(99), { signal: AbortSignal.timeout(500) }));
    expect(failure.name).toBe('TimeoutError');
    expect(await cluster.leftovers()).toEqual([]);
  });
});

describe('when someone removes', () => {
  it.each([
    ['a leaf', 10, 11, 'the merge of partitions 8 to 15 got 7 of its 8 states. A job was removed'],
    ['a subtree', 8, 16, 'the merge of partitions 0 to 19 got 2 of its 3 states'],
    ['the root', 0, 20, 'the job for partitions 0 to 19 was removed from the queue'],
  ])('%s, the run fails', async (_, start, end, message) => {
    const failure = failureOf(cluster.run(oneEach(20)));
    await (await cluster.queued(start, end)).remove();
    await cluster.addWorker();
    expect((await failure).message).toMatch(message);
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('the states, the run fails and its work stops', async () => {
    await cluster.addWorker();
    const pulse = scratch.write('');
    const failure = failureOf(cluster.run([{ pulse }, {}]));
    await until(() => readFileSync(pulse).length > 0);
    await cluster.redis.del(await cluster.storeKey());
    expect((await failure).message).toMatch("the run's states are gone from Redis");
    await expectStopped(pulse);
    expect(await cluster.leftovers()).toEqual([]);
  });
});

describe('when Redis', () => {
  it('is killed mid-run, the run fails', async () => {
    const failure = failureOf(cluster.run(oneEach(3), { redisTimeout: 1000 }));
    await cluster.queued(0, 1);
    await kill(cluster.server);
    expect((await failure).message).toMatch('collectDistributed: cannot reach Redis');
  });

  it('drops every connection, the run and the worker go on', async () => {
    await cluster.addWorker();
    const [log, gate] = [scratch.write(''), scratch.path()];
    const run = cluster.run([{ log, waitFor: gate }, ...oneEach(9)]);
    await until(() => pidsIn(log).length > 0);
    await cluster.redis.client('KILL', 'TYPE', 'normal');
    writeFileSync(gate, '');
    expect(await run).toEqual(range(9));
  });

  it('loses the caller, its lease runs out and the workers clear its jobs', async () => {
    const { connection } = cluster.target;
    const client = cluster.redis.duplicate(connection);
    const log = scratch.write('');
    const failure = failureOf(
      cluster.run(
        range(20).map(() => ({ log })),
        { connection: client },
      ),
    );
    await cluster.queued(0, 1);
    client.disconnect();
    await failure;
    expect(await cluster.redis.ttl(await cluster.storeKey())).toBeGreaterThan(0);
    await cluster.redis.pexpire(await cluster.storeKey(), 1);
    await cluster.addWorker();
    await until(async () => (await cluster.leftovers()).length === 0);
    expect(pidsIn(log)).toEqual([]);
  });

  it('may evict jobs, both sides refuse it', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(); // BullMQ's own, of any policy
    await cluster.redis.config('SET', 'maxmemory-policy', 'allkeys-lru');
    const message = 'maxmemory-policy allkeys-lru, so it may drop jobs. Set it to noeviction';
    await expect(cluster.run([{}])).rejects.toThrow(message);
    await expect(startWorker({ ...cluster.target, jobs: { scripted } })).rejects.toThrow(message);
    warn.mockRestore();
  });
});
