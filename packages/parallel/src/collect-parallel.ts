import type { Given } from '@foldwise/checks';
import type { Job } from './job.js';
import { type OptionsArgument, planRun, type RunOptions } from './plan.js';
import { runOnThreads } from './threads/run-on-threads.js';
import { threadCount, Threads } from './threads/threads.js';

const RUNNER = 'collectParallel';

/**
 * Runs a job on worker threads, and gives the result of collecting its partitions one after
 * another. Each thread reads its own partitions; only states travel, and they merge as they arrive.
 *
 * `threads` defaults to the number of cores. The threads end with the run: to keep them warm for
 * the next, use `createPool`. An error from a thread keeps its name, message, stack and `code`, and
 * gains `partition` and `partitionIndex`. Needs the package `piscina`.
 */
export async function collectParallel<P, T, R, Params>(
  job: Job<P, T, R, Params>,
  partitions: readonly Given<P>[],
  ...[options]: OptionsArgument<RunOptions<Given<Params>> & { threads?: number | undefined }>
): Promise<R> {
  const plan = planRun(RUNNER, job, partitions, options === undefined ? {} : options, ['threads']);
  const size = Math.min(threadCount(RUNNER, options?.threads), partitions.length);
  const threads = new Threads(RUNNER, size);
  try {
    return (await runOnThreads(threads, job, plan)) as R;
  } finally {
    await threads.close();
  }
}
