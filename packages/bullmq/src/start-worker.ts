import { badArgument, checkOptions, isRecord } from '@foldwise/checks';
import { type AnyJob, checkJob, threadCount, Threads } from '@foldwise/parallel/internal';
import type { ConnectionOptions, WorkerOptions } from 'bullmq';
import { withLink } from './link.js';
import { RUNNER, serve } from './serve.js';
import { checkTarget } from './target.js';

const REDIS_TIMEOUT_MS = 10_000;

/** A process's place in a cluster: what `startWorker` resolves to. */
export interface ClusterWorker {
  /**
   * Takes no more work, waits for the work under way, and ends its threads and connections. If Redis
   * gives no answer for `redisTimeout`, it leaves that work to another worker.
   */
  readonly close: () => Promise<void>;
}

/**
 * Serves a BullMQ queue for `collectDistributed`, until it is closed. It runs only the `jobs` that
 * it is given, so every worker on a queue needs the same jobs, and access to their input.
 *
 * It works on `workerOptions.concurrency` threads: one for each core, by default. It rejects if
 * Redis cannot be reached at the start. Later it reconnects by itself, and reports trouble as
 * process warnings. Needs the packages `bullmq` (6 or later), `ioredis` and `piscina`.
 *
 * @param options - `connection` and `queue` say what to serve, and `jobs` has each job under the
 *   name that a run gives. `redisTimeout` is the milliseconds for which its start and its `close`
 *   wait for Redis: 10,000 by default. `workerOptions` goes to BullMQ's `Worker`.
 * @returns A promise of the worker, once it has reached Redis.
 * @example
 * // @filename: job.ts
 * export default defineJob({
 *   url: import.meta.url,
 *   version: '1',
 *   read: (range: FileRange) => readLines(range),
 *   collector: () => filtering((line: string) => line.includes('ERROR'), counting()),
 * });
 * // @filename: worker.ts
 * import job from './job.js';
 * const worker = await startWorker({
 *   connection: { host: '127.0.0.1', port: Number(process.env.REDIS_PORT ?? 6379) },
 *   queue: 'reports',
 *   jobs: { errors: job },
 *   workerOptions: { concurrency: 2 },
 * });
 * // When it is time to stop, such as on SIGTERM:
 * await worker.close();
 * @see collectDistributed
 * @see defineJob
 */
export async function startWorker(options: {
  /** BullMQ's `connection`: options such as `{ host, port }` or `{ url }`, or a client. */
  readonly connection: ConnectionOptions;
  /** The queue to serve, which should hold no other kind of job. */
  readonly queue: string;
  /** Jobs from `defineJob`, by the `name` that a run gives. */
  readonly jobs: Readonly<Record<string, AnyJob>>;
  /** The milliseconds for which its start and its `close` wait for Redis: 10,000 by default. */
  readonly redisTimeout?: number | undefined;
  /** Goes to BullMQ's `Worker` as it is. */
  readonly workerOptions?: Omit<WorkerOptions, 'connection'> | undefined;
}): Promise<ClusterWorker> {
  checkOptions(RUNNER, options, ['connection', 'queue', 'jobs', 'redisTimeout', 'workerOptions']);
  const { connection, queue, redisTimeout = REDIS_TIMEOUT_MS, workerOptions = {} } = options;
  if (!isRecord(workerOptions as unknown)) {
    throw badArgument(RUNNER, 'workerOptions', 'an object', workerOptions);
  }
  const target = { connection, queue, prefix: workerOptions.prefix, redisTimeout };
  checkTarget(RUNNER, target);
  const jobs = checkedJobs(options.jobs);
  const concurrency = threadCount(RUNNER, workerOptions.concurrency, 'workerOptions.concurrency');
  const threads = new Threads(RUNNER, concurrency);

  try {
    const { bullmq } = await withLink(RUNNER, target, undefined, async (link) => link);
    await threads.start();
    return { close: serve(bullmq, target, { ...workerOptions, concurrency }, { jobs, threads }) };
  } catch (error) {
    await threads.close();
    throw error;
  }
}

function checkedJobs(jobs: unknown): Map<string, AnyJob> {
  if (!isRecord(jobs) || Object.keys(jobs).length === 0) {
    throw badArgument(RUNNER, 'jobs', 'an object with a job under each name', jobs);
  }
  for (const [name, job] of Object.entries(jobs)) checkJob(RUNNER, `jobs.${name}`, job);
  return new Map(Object.entries(jobs as Record<string, AnyJob>));
}
