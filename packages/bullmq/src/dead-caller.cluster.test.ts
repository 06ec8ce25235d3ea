// A caller that stops polling. Its lease is wound on by hand, so that no test waits for it.

import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { expectStopped, oneEach, range } from '../../parallel/test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import type { Script } from '../../parallel/test/scripted-job.js';
import { type Cluster, kill, pidsIn, startCluster } from '../test/cluster.js';

const scratch = scratchFolder();

let cluster: Cluster;
beforeEach(async () => (cluster = await startCluster()));
afterEach(() => cluster.stop());

/** Starts a run on a client that can be cut off, and joined again. */
async function startRun(partitions: Script[]) {
  const client = new Redis(cluster.target.connection);
  const result = cluster.run(partitions, { connection: client });
  await cluster.queued(0, 1);
  const key = await cluster.storeKey();
  return { client, result, key };
}

const isClear = async () => (await cluster.leftovers()).length === 0;

it("a new run goes ahead of a killed caller's, even of its partition under way", async () => {
  await cluster.addWorker();
  const [log, pulse] = [scratch.write(''), scratch.write('')];
  const caller = cluster.addCaller(range(111).map(() => ({ log, pulse })));
  await until(() => readFileSync(pulse).length > 0);
  const key = await cluster.storeKey();
  await kill(caller);

  expect(await cluster.run(oneEach(9))).toEqual(range(9));
  await expectStopped(pulse);
  expect(pidsIn(log)).toHaveLength(1);
  expect(await cluster.redis.pttl(key)).toBeGreaterThan(0);

  await cluster.redis.del(key);
  await until(isClear);
});

it('a caller that was only held up gets its answer, and no partition runs twice', async () => {
  await cluster.addWorker();
  const [log, gate] = [scratch.write(''), scratch.path()];
  const { client, result, key } = await startRun(
    range(3).map((i) => ({ log, waitFor: gate, items: [i] })),
  );
  await until(() => pidsIn(log).length > 0);

  // It stops polling while it waits for an answer that it cannot read.
  client.stream.pause();
  await sleep(200);
  await cluster.redis.pexpire(key, 50_000);
  await sleep(300);
  writeFileSync(gate, '');
  await until(async () => (await cluster.queue.getDelayedCount()) === 2);
  expect(pidsIn(log)).toHaveLength(1);

  client.stream.resume();
  expect([await result, pidsIn(log).length]).toEqual([range(3), 3]);
  expect(await cluster.leftovers()).toEqual([]);
  client.disconnect();
});

it('jobs that fail after their caller has died go once its lease ends', async () => {
  await cluster.addWorker({ drainDelay: 0.1 });
  const [log, gate] = [scratch.write(''), scratch.path()];
  const dead = await startRun([{ log, waitFor: gate, act: 'fail' }, ...oneEach(20)]);
  await until(() => pidsIn(log).length > 0);
  dead.client.disconnect();
  await failureOf(dead.result);
  writeFileSync(gate, '');
  await until(async () => (await cluster.queue.getFailedCount()) === 3);
  await sleep(300);
  expect(await cluster.queue.getFailedCount()).toBe(3);

  await cluster.redis.del(dead.key);
  await until(isClear);
});

it('a failed job of another kind stays', async () => {
  await cluster.addWorker({ drainDelay: 0.1 });
  const job = await cluster.queue.add('email', {});
  await until(() => job.isFailed());
  await sleep(300);
  expect(await job.isFailed()).toBe(true);
});
