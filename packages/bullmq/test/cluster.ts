import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { collectDistributed } from '@foldwise/bullmq';
import scripted, { type Script } from '../../parallel/test/scripted-job.js';
import { sparePort } from './spare-port.js';

const QUEUE = 'folds';
/** What BullMQ keeps for a queue that has no jobs. */
const BOOKKEEPING = /^\w+:[\w-]+:(meta|id|events|marker|stalled|stalled-check)$/;

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** A Redis server of its own, with no workers yet. */
export async function startCluster() {
  const connection = { host: '127.0.0.1', port: await sparePort() };
  const server = await startRedis(connection.port);
  const redis = new Redis(connection).on('error', () => {});
  const queue = new Queue(QUEUE, { connection: redis }).on('error', () => {});
  await queue.waitUntilReady();
  const target = { connection, queue: QUEUE };
  const workers: ChildProcess[] = [];

  /** Starts a worker process with one thread. `jobs` holds the URLs of job modules. */
  async function addWorker(workerOptions = {}, jobs: object = { scripted: scripted.url }) {
    const options = { ...target, jobs, workerOptions: { concurrency: 1, ...workerOptions } };
    const worker = fork(join(__dirname, 'worker-process.cjs'), [JSON.stringify(options)]);
    workers.push(worker);
    expect(await Promise.race([once(worker, 'message'), once(worker, 'exit')])).toContain('ready');
    return worker;
  }

  return {
    target,
    server,
    redis,
    queue,
    addWorker,
    run: (partitions: Script[], options?: object) =>
      collectDistributed(scripted, partitions, { ...target, name: 'scripted', ...options }),
    /** The keys of jobs and states. */
    leftovers: async () => (await redis.keys('*')).filter((key) => !BOOKKEEPING.test(key)),
    async stop() {
      await queue.close();
      redis.disconnect();
      await Promise.all(workers.map(kill));
      await kill(server);
    },
  };
}

export async function kill(child: ChildProcess) {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

/** Resolves once this very server says that it listens, so that no test reaches another. */
function startRedis(port: number) {
  const flags = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tmpdir()];
  const server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise<ChildProcess>((resolve, reject) => {
    let log = '';
    server.stdout.on('data', (text) => {
      if ((log += text).includes('Ready to accept connections')) resolve(server);
    });
    server.on('error', reject).on('exit', () => reject(new Error(`Redis did not start:\n${log}`)));
  });
}
