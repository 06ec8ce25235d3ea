import { badArgument, checkOptions, isRecord } from '@foldwise/checks';
import { type AnyJob, checkJob, threadCount, Threads } from '@foldwise/parallel/internal';
import type { ConnectionOptions, IRedisClient, Worker, WorkerOptions } from 'bullmq';
import { checkTarget, withLink } from './link.js';
import { type Context, processStep } from './process-step.js';
import type { Step } from './protocol.js';
import { defineScripts, Store } from './store.js';

const RUNNER = 'startWorker';

/** A process's place in a cluster: what `startWorker` resolves to. */
export interface ClusterWorker {
  /** Takes no more work, waits for the work in hand, and ends its threads and connections. */
  readonly close: () => Promise<void>;
}

/**
 * Serves a BullMQ queue for `collectDistributed`, until it is closed. It runs only the `jobs` that
 * it is given, so every worker on a queue needs the same jobs, and access to their input.
 *
 * It works on `workerOptions.concurrency` threads: one for each core, by default. It rejects if
 * Redis cannot be reached at the start. Later it reconnects by itself, and reports trouble as
 * process warnings. Needs the packages `bullmq`, `ioredis` and `piscina`.
 */
export async function startWorker(options: {
  /** BullMQ's `connection`: options such as `{ host, port }` or `{ url }`, or a client. */
  readonly connection: ConnectionOptions;
  /** The queue to serve, which should hold no other kind of job. */
  readonly queue: string;
  /** Jobs from `defineJob`, by the `name` that a run gives. */
  readonly jobs: Readonly<Record<string, AnyJob>>;
  /** Goes to BullMQ's `Worker` as it is. */
  readonly workerOptions?: Omit<WorkerOptions, 'connection'> | undefined;
}): Promise<ClusterWorker> {
  checkOptions(RUNNER, options, ['connection', 'queue', 'jobs', 'workerOptions']);
  const { connection, queue, workerOptions = {} } = options;
  if (!isRecord(workerOptions as unknown)) {
    throw badArgument(RUNNER, 'workerOptions', 'an object', workerOptions);
  }
  const target = { connection, queue, prefix: workerOptions.prefix };
  checkTarget(RUNNER, target);
  const jobs = checkedJobs(options.jobs);
  const concurrency = threadCount(RUNNER, workerOptions.concurrency, 'workerOptions.concurrency');
  const threads = new Threads(RUNNER, concurrency);

  try {
    const { bullmq } = await withLink(RUNNER, target, undefined, async (link) => link);
    await threads.start();
    let client: Promise<IRedisClient> | undefined;
    const context: Context = {
      jobs,
      threads,
      storeOf: async (run) => new Store(await (client ??= clientOf(worker)), worker, run),
    };
    const worker: Worker<Step> = new bullmq.Worker(queue, (job) => processStep(job, context), {
      ...workerOptions,
      connection,
      concurrency,
    });
    warnOfErrors(worker);
    return { close: () => worker.close().finally(() => threads.close()) };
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

async function clientOf(worker: Worker<Step>): Promise<IRedisClient> {
  const client = await worker.getBackend().client;
  defineScripts(client);
  return client;
}

/** A break in the connection gives the same error at each attempt to mend it: once is enough. */
function warnOfErrors(worker: Worker<Step>): void {
  let last: string | undefined;
  worker.on('active', () => (last = undefined));
  worker.on('error', (error) => {
    const message = `${RUNNER}: ${error.message || (error as { code?: string }).code}`;
    if (message !== last) process.emitWarning((last = message));
  });
}
