import { randomUUID } from 'node:crypto';
import { badArgument, type Given } from '@foldwise/checks';
import { finish, runParts } from '@foldwise/core/internal';
import type { Job, RunOptions } from '@foldwise/parallel';
import { type Plan, planRun } from '@foldwise/parallel/internal';
import type { ConnectionOptions } from 'bullmq';
import { Coordinator } from './coordinator.js';
import { FAN_IN } from './flow.js';
import { withLink } from './link.js';
import { checkSize, RUNNER } from './protocol.js';
import { checkTarget } from './target.js';

const OWN_OPTIONS = ['connection', 'queue', 'name', 'prefix', 'redisTimeout'];
const REDIS_TIMEOUT_MS = 30_000;
const SHORTEST_LEASE_MS = 60_000;

/** How many partitions a flow covers, and how many flows are in Redis at once. */
const TREES = { width: FAN_IN ** 3, concurrency: 4 };
/** A parent waits for all its children, so to stop early the caller must merge each partition. */
const LEAVES = { width: 1, concurrency: 512 };

/**
 * Runs a job on the workers of a BullMQ queue, and gives the result of collecting its partitions
 * one after another. The workers read the partitions and merge the states, eight at a time.
 *
 * It waits for a worker that `startWorker` gave the job under `name`: to limit that, pass
 * `AbortSignal.timeout`. Errors are as in `collectParallel`. However the run ends, it removes its
 * jobs and states from Redis. It fails if a worker's job has another `version` than this one, or a
 * collector of another shape. Needs the packages `bullmq` (6 or later) and `ioredis`.
 *
 * @param job - The job, from `defineJob`.
 * @param partitions - Plain data that says what to read. Each becomes a job in the queue.
 * @param options - `connection`, `queue`, `name` and `prefix` say where the workers are.
 *   `redisTimeout` is the milliseconds for which Redis may give no answer, or refuse commands:
 *   30,000 by default. `params`, `signal` and `onProgress` are as on threads.
 * @returns A promise of the collector's result.
 * @example
 * // @filename: job.ts
 * export default defineJob({
 *   url: import.meta.url,
 *   version: '1',
 *   read: (text: string) => text.split(' '),
 *   collector: () => countingBy((word: string) => word.length),
 * });
 * // @filename: main.ts
 * import job from './job.js';
 * const connection = { host: '127.0.0.1', port: Number(process.env.REDIS_PORT ?? 6379) };
 * // Workers usually run on other machines.
 * const worker = await startWorker({ connection, queue: 'reports', jobs: { lengths: job } });
 *
 * const lengths = await collectDistributed(job, ['ant bee', 'wasp'], {
 *   connection,
 *   queue: 'reports',
 *   name: 'lengths',
 *   signal: AbortSignal.timeout(60_000),
 * });
 * console.log(lengths); // => Map { 3 => 2, 4 => 1 }
 * await worker.close();
 * @see startWorker
 * @see defineJob
 * @see collectParallel
 */
export async function collectDistributed<P, T, R, Params>(
  job: Job<P, T, R, Params>,
  partitions: readonly Given<P>[],
  options: RunOptions<Given<Params>> & {
    /** BullMQ's `connection`: options such as `{ host, port }` or `{ url }`, or a client. */
    readonly connection: ConnectionOptions;
    /** The queue that the workers serve. */
    readonly queue: string;
    /** The job's name among the workers' `jobs`. */
    readonly name: string;
    /** The prefix of BullMQ's keys, if the workers have one in their `workerOptions`. */
    readonly prefix?: string | undefined;
    /** The milliseconds for which Redis may give no answer before the run fails: 30,000 by default. */
    readonly redisTimeout?: number | undefined;
  },
): Promise<R> {
  const plan = planRun(RUNNER, job, partitions, options, OWN_OPTIONS);
  const { connection, queue, name, prefix, redisTimeout = REDIS_TIMEOUT_MS } = options;
  const target = { connection, queue, prefix, redisTimeout };
  checkTarget(RUNNER, target);
  if (typeof name !== 'string' || name === '') {
    throw badArgument(RUNNER, 'name', "the job's name among the workers' jobs", name);
  }
  checkSize('params', plan.config, 'Let them say where the data is, and load that in read.');

  // The run must still be in Redis after the longest silence that it waits out.
  const lease = Math.max(SHORTEST_LEASE_MS, 2 * redisTimeout);
  let coordinator: Coordinator | undefined;
  try {
    const { state } = await withLink(RUNNER, target, plan.signal, (link) => {
      coordinator = new Coordinator(link, { queue, name, run: randomUUID() }, plan);
      return runFlows(coordinator, plan, lease);
    });
    return finish(plan.collector, state) as R;
  } finally {
    // If the link gave up, `runFlows` is still waiting for Redis.
    await coordinator?.leave();
  }
}

async function runFlows(
  coordinator: Coordinator,
  plan: Plan,
  lease: number,
): Promise<{ state: unknown }> {
  const { collector, partitions, signal } = plan;
  const { width, concurrency } = collector.isDone ? LEAVES : TREES;
  try {
    await coordinator.open(lease);
    return await runParts<unknown>(collector, {
      count: Math.ceil(partitions.length / width),
      concurrency,
      signal,
      async runPart(index, cancelled) {
        const end = Math.min((index + 1) * width, partitions.length);
        return {
          state: plan.unpackState(await coordinator.collect(index * width, end, cancelled)),
        };
      },
    });
  } finally {
    await coordinator.close();
  }
}
