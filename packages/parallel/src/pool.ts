import { checkOptions, type Given } from '@foldwise/checks';
import type { Job } from './job.js';
import { type OptionsArgument, planRun, type RunOptions } from './plan.js';
import { runOnThreads } from './threads/run-on-threads.js';
import { threadCount, Threads } from './threads/threads.js';

const RUNNER = 'pool.collect';

/** Threads that stay warm between runs: what `createPool` returns. Its methods are bound. */
export interface Pool {
  /** As `collectParallel`, on the pool's threads. Runs of any jobs may overlap. */
  readonly collect: <P, T, R, Params>(
    job: Job<P, T, R, Params>,
    partitions: readonly Given<P>[],
    ...options: OptionsArgument<RunOptions<Given<Params>>>
  ) => Promise<R>;
  /** Refuses new runs, waits for those under way, and ends the threads. */
  readonly close: () => Promise<void>;
}

/**
 * Keeps threads warm, so that only the first run pays for starting them and for loading its job.
 * They start with that run, and an idle pool does not keep the process alive. Runs that overlap
 * take turns. Needs the package `piscina`, 4 or later.
 *
 * A thread loads a job's module once. For each run it builds the collector afresh, and gets a copy
 * of the caller's `process.env`. A thread that starts after the job's files have changed fails the
 * run, and does not mix two versions.
 *
 * @param options - `threads` defaults to the number of cores.
 * @returns A pool, whose `collect` is like `collectParallel`, and whose `close` ends the threads.
 * @example
 * // @filename: job.ts
 * export default defineJob({
 *   url: import.meta.url,
 *   read: (text: string) => text.split(' '),
 *   collector: (word: string) => filtering((each: string) => each === word, counting()),
 * });
 * // @filename: main.ts
 * import job from './job.js';
 * const pool = createPool({ threads: 2 });
 * const pages = ['to be or', 'not to be'];
 * await pool.collect(job, pages, { params: 'be' }); // => 2
 * await pool.collect(job, pages, { params: 'not' }); // => 1
 * await pool.close();
 * @see collectParallel
 * @see defineJob
 */
export function createPool(options: { threads?: number | undefined } = {}): Pool {
  checkOptions('createPool', options, ['threads']);
  const threads = new Threads(RUNNER, threadCount('createPool', options.threads));
  const runs = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  return {
    async collect(job, partitions, ...[options]) {
      if (closing) throw new Error(`${RUNNER}: the pool is closed`);
      const plan = planRun(RUNNER, job, partitions, options === undefined ? {} : options, []);
      const run = runOnThreads(threads, job, plan);
      runs.add(run);
      return run.finally(() => runs.delete(run)) as Promise<never>;
    },
    close: () => (closing ??= Promise.allSettled(runs).then(() => threads.close())),
  };
}
