import type { Given } from '@foldwise/checks';
import type { Job } from './job.js';
import { type OptionsArgument, planRun, type RunOptions } from './plan.js';
import { runOnThreads } from './threads/run-on-threads.js';
import { threadCount, Threads } from './threads/threads.js';

const RUNNER = 'collectParallel';

/**
 * Runs a job on worker threads, and gives the result of collecting its partitions one after
 * another. Each thread reads its own partitions, and folds neighbouring ones into one state. Only
 * those states travel, and they merge as they arrive.
 *
 * The threads end with the run: to keep them warm for the next, use `createPool`. An error from a
 * thread keeps its name, message, stack and `code`, and gains `partition` and `partitionIndex`.
 * Needs the package `piscina`, 4 or later.
 *
 * @param job - The job, from `defineJob`.
 * @param partitions - Plain data that says what to read, such as the ranges from `splitFile`.
 * @param options - `threads` defaults to the number of cores. `params` goes to the job's `read` and
 *   `collector`, `signal` cancels the run, and `onProgress` is called after each partition.
 * @returns A promise of the collector's result.
 * @example
 * // @filename: job.ts
 * export default defineJob({
 *   url: import.meta.url,
 *   read: (range: FileRange) => readLines(range),
 *   collector: () => countingBy((line: string) => line.split(' ')[0]),
 * });
 * // @filename: main.ts
 * import { writeFileSync } from 'node:fs';
 * import job from './job.js';
 * writeFileSync('access.log', 'GET /cart\nPOST /cart\nGET /search\n');
 * const ranges = await splitFile('access.log', 2);
 * await collectParallel(job, ranges, { threads: 2 }); // => Map { 'GET' => 2, 'POST' => 1 }
 * @see defineJob
 * @see createPool
 * @see splitFile
 * @see splitCsv
 * @see collectPartitions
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
