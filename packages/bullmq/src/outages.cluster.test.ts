// Redis goes away, or is hard to reach. Each test has a cluster of its own.

import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { collectDistributed } from '@foldwise/bullmq';
import { oneEach, range } from '../../parallel/test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import bytes, { bytesOf } from '../test/bytes-job.js';
import { type Cluster, kill, pidsIn, SHORT_LOCKS, startCluster } from '../test/cluster.js';
import { slowLink } from '../test/slow-link.js';

/** Longer than a test may take, so that a test which waits for it fails. */
const NEVER = 600_000;

const scratch = scratchFolder();

let cluster: Cluster;
beforeEach(async () => (cluster = await startCluster()));
afterEach(() => cluster.stop());

const freeze = () => cluster.server.kill('SIGSTOP');

describe('when Redis restarts with its data', () => {
  it('after 7 s, runs go on and lose no work, also on a client that gives up commands', async () => {
    await cluster.addWorker();
    const client = new Redis({ ...cluster.target.connection, maxRetriesPerRequest: 1 });
    client.on('error', () => {});
    const [log, gate] = [scratch.write(''), scratch.path()];
    const partitions = oneEach(20).with(5, { log, waitFor: gate, items: [5] });
    const runs = [cluster.run(partitions), cluster.run(partitions, { connection: client })];
    await until(async () => pidsIn(log).length > 0 && (await cluster.queue.count()) > 30);
    await cluster.restart(() => sleep(7000));
    await sleep(1000);
    writeFileSync(gate, '');
    expect(await Promise.all(runs)).toEqual([range(20), range(20)]);
    expect(pidsIn(log)).toHaveLength(2);
    expect(await cluster.leftovers()).toEqual([]);
    client.disconnect();
  });

  it.each([{ maxRetriesPerRequest: 0 }, { enableOfflineQueue: false }])(
    'a worker keeps a state that it finished meanwhile, even with %p',
    async (options) => {
      const connection = { ...cluster.target.connection, ...options };
      await cluster.addWorker({}, undefined, { connection });
      const [log, gate] = [scratch.write(''), scratch.path()];
      const run = cluster.run([{ log, waitFor: gate, items: [1] }]);
      await until(() => pidsIn(log).length > 0);
      await cluster.restart(() => (writeFileSync(gate, ''), sleep(1500)));
      expect([await run, pidsIn(log).length]).toEqual([[1], 1]);
    },
  );

  it('too late, the run fails and names the option, and the worker serves the next', async () => {
    await cluster.addWorker();
    const [log, gate] = [scratch.write(''), scratch.path()];
    const failure = failureOf(cluster.run([{ log, waitFor: gate }], { redisTimeout: 1000 }));
    await until(() => pidsIn(log).length > 0);
    await cluster.restart(() => failure.then(() => writeFileSync(gate, '')));
    expect((await failure).message).toBe(
      'collectDistributed: cannot reach Redis: no answer for 1 s. ' +
        'To wait longer, raise the option redisTimeout.',
    );
    expect(await cluster.run(oneEach(3))).toEqual(range(3));
  });
});

it('a run stays in Redis for longer than the silence that it waits out', async () => {
  const controller = new AbortController();
  const failure = failureOf(cluster.run([{}], { redisTimeout: NEVER, signal: controller.signal }));
  await cluster.queued(0, 1);
  expect(await cluster.redis.pttl(await cluster.storeKey())).toBeGreaterThan(NEVER);
  controller.abort();
  await failure;
});

it('a state may take longer to cross a slow link than a lock or redisTimeout lasts', async () => {
  const connection = await slowLink(cluster.target.connection.port, 2e6);
  await Promise.all(
    range(2).map(() => cluster.addWorker(SHORT_LOCKS, { bytes: bytes.url }, { connection })),
  );
  const log = scratch.write('');
  const options = { ...cluster.target, connection, name: 'bytes', redisTimeout: 2000 };
  const [result] = await collectDistributed(bytes, [{ log, size: 5e6 }], options);
  expect([Buffer.compare(result, bytesOf(5e6)), pidsIn(log).length]).toEqual([0, 1]);
});

it('many states at once on a slow link are not taken for a silence', async () => {
  await cluster.addWorker({}, { bytes: bytes.url });
  const connection = await slowLink(cluster.target.connection.port, 2e6);
  const options = { ...cluster.target, connection, name: 'bytes', redisTimeout: 2000 };
  const partitions = range(20).map(() => ({ size: 4e5 }));
  const result = await collectDistributed(bytes, partitions, { ...options, params: 'head' });
  expect(result.map((item) => item.length)).toEqual(partitions.map(({ size }) => size));
});

describe.each([
  ['frozen', freeze],
  ['down', () => kill(cluster.server)],
])('while Redis is %s', (_, breakRedis) => {
  it('an abort ends a run, with its reason', async () => {
    const controller = new AbortController();
    const options = { redisTimeout: NEVER, signal: controller.signal };
    const failure = failureOf(cluster.run(oneEach(3), options));
    await cluster.queued(0, 1);
    await breakRedis();
    controller.abort('enough');
    expect(await failure).toBe('enough');
  });

  it('workers close, busy or idle, and their processes end', async () => {
    const workers = await Promise.all(
      range(2).map(() => cluster.addWorker({}, undefined, { redisTimeout: 1500 })),
    );
    const pulse = scratch.write('');
    const failure = failureOf(cluster.run([{ pulse }], { redisTimeout: 1500 }));
    await until(() => readFileSync(pulse).length > 0);
    await breakRedis();
    const exits = workers.map((worker) => (worker.kill('SIGTERM'), once(worker, 'exit')));
    expect(await Promise.all(exits)).toEqual([
      [0, null],
      [0, null],
    ]);
    await failure;
  });
});

it('a closing worker waits for its work past redisTimeout, as long as Redis answers', async () => {
  const worker = await cluster.addWorker({}, undefined, { redisTimeout: 1000 });
  const [log, gate] = [scratch.write(''), scratch.path()];
  const run = cluster.run([
    { log, waitFor: gate, items: [0] },
    { log, items: [1] },
  ]);
  await until(() => pidsIn(log).length > 0);
  const exit = once(worker, 'exit');
  worker.kill('SIGTERM');
  await sleep(1500);
  writeFileSync(gate, '');
  expect(await exit).toEqual([0, null]);
  const next = await cluster.addWorker();
  expect([await run, pidsIn(log)]).toEqual([
    [0, 1],
    [worker.pid, next.pid],
  ]);
});
