import { readFileSync, writeFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import { oneEach, range, testRunnerContract, using } from '../../parallel/test/runner-contract.js';
import { scratchFolder, until } from '../../parallel/test/scratch.js';
import { type Cluster, startCluster } from '../test/cluster.js';

const scratch = scratchFolder();
let cluster: Cluster;

beforeAll(async () => {
  cluster = await startCluster();
  await Promise.all([cluster.addWorker(), cluster.addWorker()]);
});
afterEach(async () => expect(await cluster.leftovers()).toEqual([]));
afterAll(() => cluster.stop());

testRunnerContract((partitions, options) => cluster.run(partitions, options));

describe('the tree', () => {
  it.each([
    [1, 0],
    [8, 1],
    [64, 2],
    [512, 3],
  ])('merges %i partitions in %i levels', async (count, levels) => {
    expect(await cluster.run(oneEach(count), using('depth'))).toBe(levels);
  });

  it.each([9, 65, 100])('keeps the order of %i partitions, which fill no level', async (count) => {
    expect(await cluster.run(oneEach(count))).toEqual(range(count));
  });

  it('shares the work between the processes', async () => {
    const [log, gate] = [scratch.write(''), scratch.path()];
    const run = cluster.run(range(2).map(() => ({ log, waitFor: gate })));
    await until(() => new Set(readFileSync(log, 'utf8').match(/\d+/g)).size === 2);
    writeFileSync(gate, '');
    expect(await run).toEqual([]);
  });

  it('holds a bounded number of jobs and states, however many partitions there are', async () => {
    const most = { jobs: 0, states: 0 };
    async function measure() {
      const keys = await cluster.leftovers();
      const store = keys.find((key) => key.includes(':foldwise:'));
      const values = store ? await cluster.redis.hvals(store) : [];
      most.states = Math.max(most.states, values.filter(Boolean).length);
      most.jobs = Math.max(most.jobs, await cluster.queue.getWaitingCount());
    }
    const measures = [];
    const onProgress = ({ done }) => done % 200 === 1 && measures.push(measure());
    expect(await cluster.run(oneEach(3000), { onProgress })).toEqual(range(3000));
    await Promise.all(measures);
    expect(most.jobs).toBeGreaterThan(512);
    expect(most.jobs).toBeLessThanOrEqual(2048);
    expect(most.states).toBeGreaterThan(2);
    expect(most.states).toBeLessThan(100);
  });
});

describe('a run', () => {
  it('leaves no state in the events stream', async () => {
    await cluster.redis.del('bull:folds:events');
    await cluster.run(range(9).map(() => ({ items: ['x'.repeat(1000)] })));
    const events = await cluster.redis.xrange('bull:folds:events', '-', '+');
    const values = events.flatMap(([, fields]) => fields);
    expect(values).toContain('completed');
    expect(values.filter((value) => value.length > 100)).toEqual([]);
  });

  it.each(['missing', 'toString'])('fails on the unknown job name %s', async (name) => {
    await expect(cluster.run(oneEach(20), { name })).rejects.toThrow(
      `a worker has no job named "${name}". It has "scripted".`,
    );
  });

  it('fails on an error whose name means something to BullMQ', async () => {
    const run = cluster.run([{}, { act: 'throwDelayed' }]);
    await expect(run).rejects.toMatchObject({ name: 'DelayedError', message: 'late' });
  });

  it('takes a URL, or a client, which it leaves as it was', async () => {
    const url = `redis://127.0.0.1:${cluster.target.connection.port}`;
    expect(await cluster.run(oneEach(2), { connection: { url } })).toEqual([0, 1]);

    const client = new Redis(url);
    expect(await cluster.run(oneEach(2), { connection: client })).toEqual([0, 1]);
    expect([await client.ping(), client.listenerCount('error')]).toEqual(['PONG', 0]);
    client.disconnect();
  });
});
