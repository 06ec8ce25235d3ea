import { writeFileSync } from 'node:fs';
import { Cluster as RedisCluster } from 'ioredis';
import { collectDistributed, startWorker } from '@foldwise/bullmq';
import { oneEach, range, using } from '../../parallel/test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import scripted from '../../parallel/test/scripted-job.js';
import bytes, { bytesOf } from '../test/bytes-job.js';
import { type Cluster, pidsIn, startCluster } from '../test/cluster.js';
import { sparePort } from '../test/spare-port.js';

const MB = 2 ** 20;

const scratch = scratchFolder();
let cluster: Cluster;

describe('large states', () => {
  beforeAll(async () => {
    cluster = await startCluster();
    await cluster.addWorker({ concurrency: 2 }, { bytes: bytes.url, scripted: scripted.url });
  });
  afterEach(async () => expect(await cluster.leftovers()).toEqual([]));
  afterAll(() => cluster.stop());

  const run = (sizes: number[], params?: 'swelling') =>
    collectDistributed(
      bytes,
      sizes.map((size) => ({ size })),
      { ...cluster.target, name: 'bytes', params },
    );

  it('arrive whole, whether they fill one piece or several', async () => {
    const sizes = [0, 1, ...range(24).map((i) => 4096 - i), MB / 2, MB, 3 * MB + 1];
    const result = await run(sizes);
    expect(result.map((item, i) => Buffer.compare(item, bytesOf(sizes[i])))).toEqual(
      sizes.map(() => 0),
    );
  });

  it.each([
    ['a worker', 'list', 2],
    ['the caller', 'firstThree', 0],
  ])('leave no piece behind once %s has merged them', async (_, use, megabytes) => {
    const [large, log, gate] = [{ items: ['x'.repeat(MB)] }, scratch.write(''), scratch.path()];
    const partitions = [large, large, ...range(6).map(() => ({})), { log, waitFor: gate }];
    const result = cluster.run(partitions, using(use));
    const isLastLeft = async () =>
      (await cluster.queue.getJobCountByTypes('waiting', 'active')) === 1;
    await until(async () => pidsIn(log).length > 0 && (await isLastLeft()));
    const textHeld = async () => (await cluster.redis.hvals(await cluster.storeKey())).join('');
    await until(
      async () => Math.round(Buffer.byteLength(await textHeld(), 'base64') / MB) === megabytes,
    );
    writeFileSync(gate, '');
    expect(await result).toHaveLength(2);
  });

  it('fail the run past the limit, with the remedy', async () => {
    const error = await failureOf(run([1, 1], 'swelling'));
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(
      'the state of partitions 0 to 1 takes 390 MB, but the limit is about 380 MB. Keep less in it',
    );
  });
});

describe('on Redis Cluster', () => {
  let client: RedisCluster;

  beforeAll(async () => {
    const bus = ['--cluster-port', String(await sparePort()), '--cluster-announce-ip', '127.0.0.1'];
    cluster = await startCluster(['--cluster-enabled', 'yes', ...bus]);
    await cluster.redis.cluster('ADDSLOTSRANGE', 0, 16383);
    await until(async () => (await cluster.redis.cluster('INFO')).includes('cluster_state:ok'));
    client = new RedisCluster([cluster.target.connection]);
  });
  afterAll(() => (client.disconnect(), cluster.stop()));

  const start = (options: object) =>
    startWorker({ ...cluster.target, jobs: { scripted }, ...options });

  it.each([
    ['a cluster client', () => ({ connection: client })],
    ['the address of a node', () => ({})],
  ])('both sides ask for a hash tag, given %s', async (_, options) => {
    const message = `"bull:folds" has no hash tag. Give the caller a prefix in braces, such as '{foldwise}'`;
    await expect(cluster.run([{}], options())).rejects.toThrow(message);
    await expect(start(options())).rejects.toThrow(message);
    expect(await cluster.leftovers()).toEqual([]);
  });

  it('a run works with that prefix', async () => {
    const prefix = '{foldwise}';
    const worker = await start({ connection: client, workerOptions: { concurrency: 1, prefix } });
    expect(await cluster.run(oneEach(20), { connection: client, prefix })).toEqual(range(20));
    await worker.close();
    expect(await cluster.leftovers()).toEqual([]);
  });
});
