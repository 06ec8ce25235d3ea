import { randomUUID } from 'node:crypto';
import { badArgument, type Given } from '@foldwise/checks';
import { finish, runParts } from '@foldwise/core/internal';
import type { Job, RunOptions } from '@foldwise/parallel';
import { type Plan, planRun } from '@foldwise/parallel/internal';
import type { ConnectionOptions } from 'bullmq';
import { Coordinator, RUNNER } from './coordinator.js';
import { FAN_IN } from './flow.js';
import { checkTarget, withLink } from './link.js';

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
 * jobs and states from Redis. Needs the packages `bullmq` and `ioredis`.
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
  },
): Promise<R> {
  const plan = planRun(RUNNER, job, partitions, options, ['connection', 'queue', 'name', 'prefix']);
  checkTarget(RUNNER, options);
  const { queue, name } = options;
  if (typeof name !== 'string' || name === '') {
    throw badArgument(RUNNER, 'name', "the job's name among the workers' jobs", name);
  }

  let coordinator: Coordinator | undefined;
  try {
    const { state } = await withLink(RUNNER, options, plan.signal, (link) =>
      runFlows(
        (coordinator = new Coordinator(link, { queue, name, run: randomUUID() }, plan)),
        plan,
      ),
    );
    return finish(plan.collector, state) as R;
  } finally {
    await coordinator?.leave();
  }
}

async function runFlows(coordinator: Coordinator, plan: Plan): Promise<{ state: unknown }> {
  const { collector, partitions, signal } = plan;
  const { width, concurrency } = collector.isDone ? LEAVES : TREES;
  try {
    await coordinator.open();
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
