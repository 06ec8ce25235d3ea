// Redis answers, but refuses commands for a while. Each test has a cluster of its own.

import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { oneEach, range, using } from '../../parallel/test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import { type Cluster, pidsIn, startCluster } from '../test/cluster.js';
import { slowLink } from '../test/slow-link.js';
import { sparePort } from '../test/spare-port.js';

const scratch = scratchFolder();

let cluster: Cluster;
let client: Redis;
beforeEach(async () => {
  cluster = await startCluster(['--busy-reply-threshold', '50', '--repl-diskless-sync-delay', '0']);
  client = new Redis(cluster.target.connection).on('error', () => {});
  await client.ping();
});
afterEach(() => (client.disconnect(), cluster.stop()));

describe('after SCRIPT FLUSH', () => {
  it("the caller's own client goes on working", async () => {
    await cluster.addWorker();
    // A collector that can stop early adds a flow for each partition, all at once.
    for (const options of [{}, {}, using('firstThree'), {}]) {
      const result = await cluster.run(oneEach(3), { ...options, connection: client });
      expect(result).toEqual(range(3));
      await cluster.redis.script('FLUSH');
    }
    expect(await cluster.leftovers()).toEqual([]);
    await until(async () => (await cluster.redis.info()).includes('connected_clients:4\r'));
  });

  it('a run that has more flows to add goes on', async () => {
    await cluster.addWorker({ concurrency: 2 });
    const onProgress = ({ done }) => done === 1 && cluster.redis.script('FLUSH');
    expect(await cluster.run(oneEach(2600), { onProgress })).toEqual(range(2600));
    expect(await cluster.leftovers()).toEqual([]);
  });
});

it('after a failover, the run and its worker find the new primary at the same address', async () => {
  const replica = await startCluster();
  try {
    let primary = cluster;
    const connection = await slowLink(() => primary.target.connection.port, Infinity);
    await replica.redis.replicaof('127.0.0.1', cluster.target.connection.port);
    await cluster.addWorker({}, undefined, { connection });
    const [log, gate] = [scratch.write(''), scratch.path()];
    const run = cluster.run([{ log, waitFor: gate }, ...oneEach(9)], { connection });
    await until(
      async () => pidsIn(log).length > 0 && (await replica.redis.exists('bull:folds:active')),
    );

    primary = replica;
    await replica.redis.replicaof('NO', 'ONE');
    await cluster.redis.replicaof('127.0.0.1', replica.target.connection.port);
    writeFileSync(gate, '');
    expect(await run).toEqual(range(9));
    expect(await replica.leftovers()).toEqual([]);
  } finally {
    await replica.stop();
  }
});

/** Each makes Redis refuse commands, and gives the function that ends that. */
const FAULTS = {
  async BUSY() {
    const blocked = cluster.redis.duplicate();
    await blocked.ping();
    const script = blocked.eval('while true do end', 0).catch(() => blocked.disconnect());
    await until(() => cluster.redis.ping().then(() => false, Boolean));
    return () => Promise.all([cluster.redis.script('KILL'), script]);
  },
  async NOREPLICAS() {
    await cluster.redis.config('SET', 'min-replicas-to-write', 1);
    return () => cluster.redis.config('SET', 'min-replicas-to-write', 0);
  },
  async READONLY() {
    await cluster.redis.replicaof('127.0.0.1', await sparePort());
    return () => cluster.redis.replicaof('NO', 'ONE');
  },
};

describe.each(Object.entries(FAULTS))('while Redis answers %s', (reply, refuse) => {
  it('runs start and go on, and a partition that ends meanwhile is read once', async () => {
    await cluster.addWorker();
    const [log, gate] = [scratch.write(''), scratch.path()];
    const runs = [cluster.run([{ log, waitFor: gate }, ...oneEach(9)])];
    await until(() => pidsIn(log).length > 0);
    const accept = await refuse();
    writeFileSync(gate, '');
    runs.push(cluster.run(oneEach(9)), cluster.run(oneEach(9), { connection: client }));
    const results = Promise.all(runs);
    await Promise.race([results, sleep(1500)]);
    await accept();
    expect([await results, pidsIn(log).length]).toEqual([runs.map(() => range(9)), 1]);
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('in short bursts, a worker fails no job and lets none stall', async () => {
    await cluster.addWorker({ concurrency: 2, lockDuration: 600_000 });
    let done = 0;
    const run = cluster.run(oneEach(300), { onProgress: (progress) => ({ done } = progress) });
    for (const after of [1, 50, 100]) {
      await Promise.race([run, until(() => done >= after)]);
      const accept = await refuse();
      await sleep(100);
      await accept();
    }
    expect(await run).toEqual(range(300));
  });

  it('for longer than redisTimeout, a run fails with that reply, or with an abort', async () => {
    const underWay = failureOf(cluster.run([{}], { redisTimeout: 1000 }));
    await cluster.queued(0, 1);
    const accept = await refuse();
    const starting = failureOf(cluster.run([{}], { redisTimeout: 1000 }));
    const aborted = failureOf(cluster.run([{}], { signal: AbortSignal.timeout(300) }));
    const message = new RegExp(
      `^collectDistributed: Redis has refused commands for 1 s: ${reply} .*[^.]\\. ` +
        'To wait longer, raise the option redisTimeout.$',
    );
    expect((await underWay).message).toMatch(message);
    expect((await starting).message).toMatch(message);
    expect((await aborted).name).toBe('TimeoutError');
    await accept();
  });
});
