import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { collectDistributed } from '@foldwise/bullmq';
import { until } from '../../parallel/test/scratch.js';
import scripted, { type Script } from '../../parallel/test/scripted-job.js';
import { startRedis } from './redis-server.js';
import { sparePort } from './spare-port.js';

const QUEUE = 'folds';
/** What BullMQ keeps for a queue that has no jobs. */
const BOOKKEEPING = /^[\w{}]+:[\w-]+:(meta|id|events|marker|stalled|stalled-check)$/;

export const SHORT_LOCKS = { lockDuration: 2000, lockRenewTime: 300, stalledInterval: 300 };

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** A Redis server of its own, with no workers yet. */
export async function startCluster(redisFlags: string[] = []) {
  const connection = { host: '127.0.0.1', port: await sparePort() };
  const folder = mkdtempSync(join(tmpdir(), 'foldwise-redis-'));
  const flags = ['--port', String(connection.port), '--dir', folder, ...redisFlags];
  let server = await startRedis(flags);
  const redis = new Redis({ ...connection, maxRetriesPerRequest: null }).on('error', () => {});
  const queue = new Queue(QUEUE, { connection: redis }).on('error', () => {});
  await queue.waitUntilReady();
  const target = { connection, queue: QUEUE };
  const children: ChildProcess[] = [];

  function start(script: string, ...args: unknown[]) {
    const texts = args.map((arg) => JSON.stringify(arg));
    // A worker warns of each outage that a test brings about.
    const child = fork(join(__dirname, script), texts, { execArgv: ['--no-warnings'] });
    children.push(child);
    return child;
  }

  /** Starts a worker process with one thread. `jobs` holds the URLs of job modules. */
  async function addWorker(
    workerOptions = {},
    jobs: object = { scripted: scripted.url },
    rest = {},
  ) {
    const options = {
      ...target,
      ...rest,
      jobs,
      workerOptions: { concurrency: 1, ...workerOptions },
    };
    const worker = start('worker-process.cjs', options);
    expect(await Promise.race([once(worker, 'message'), once(worker, 'exit')])).toContain('ready');
    return worker;
  }

  return {
    target,
    get server() {
      return server;
    },
    redis,
    queue,
    addWorker,
    /** Starts a run in a process of its own. */
    addCaller: (partitions: Script[]) => start('caller-process.cjs', partitions, target),
    run: (partitions: Script[], options?: object) =>
      collectDistributed(scripted, partitions, { ...target, name: 'scripted', ...options }),
    /** Stops Redis, which saves its data, and starts it again once `pause` has resolved. */
    async restart(pause: () => Promise<unknown>) {
      const admin = new Redis({ ...connection, retryStrategy: () => null }).on('error', () => {});
      await Promise.all([once(server, 'exit'), admin.shutdown('SAVE').catch(() => {})]);
      await pause();
      server = await startRedis(flags);
    },
    /** The job for a span of partitions, once a run has added it. */
    async queued(start: number, end: number) {
      const find = async () =>
        (await queue.getJobs()).find((job) => job?.id.endsWith(`-${start}-${end}`));
      await until(find);
      return find();
    },
    /** The key of the only run's store. */
    storeKey: async () => (await redis.keys('*:foldwise:*'))[0],
    /** The keys of jobs and states. */
    leftovers: async () => (await redis.keys('*')).filter((key) => !BOOKKEEPING.test(key)),
    async stop() {
      await queue.close();
      redis.disconnect();
      await Promise.all(children.map(kill));
      await kill(server);
      rmSync(folder, { recursive: true });
    },
  };
}

/** The processes that have started a partition with this log, in order. */
export const pidsIn = (log: string) => (readFileSync(log, 'utf8').match(/\d+/g) ?? []).map(Number);

export async function kill(child: ChildProcess) {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}
