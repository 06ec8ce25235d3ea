// What the thread runner and the cluster runner have in common, on the caller's side.

import { badArgument, checkFunction, checkOptions, checkSignal, hasMethod } from '@foldwise/checks';
import { checkSplittable } from '@foldwise/core/internal';
import { type Erased, packConfig } from './run-config.js';
import { type AnyJob, checkJob } from './job.js';
import { checkPlain, pack } from './pack.js';
import { unpackState } from './states.js';

/** How far a run has come. After an early stop, `done` stays below `total`. */
export interface Progress {
  /** The partitions that are finished. */
  readonly done: number;
  /** All the partitions. */
  readonly total: number;
}

/** The options of every run of a job. `params` is required where the job needs it. */
export type RunOptions<Params = undefined> = {
  /** Cancels the remaining work, and rejects the run with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called once for each finished partition. A throw fails the run. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
} & (undefined extends Params
  ? {
      /** Plain data for the job's `read` and `collector`. */
      readonly params?: Params;
    }
  : {
      /** Plain data for the job's `read` and `collector`. */
      readonly params: Params;
    });

/** A last argument that may be left out if it has no required member. */
export type OptionsArgument<O> = Partial<O> extends O ? [options?: O] : [options: O];

/** A run whose arguments are checked. */
export interface Plan {
  readonly collector: Erased;
  readonly partitions: readonly unknown[];
  /** The run's packed configuration, which goes with every task. */
  readonly config: Uint8Array;
  readonly signal: AbortSignal | undefined;
  packPartition(index: number): Uint8Array;
  unpackState(bytes: Uint8Array): unknown;
  /** Reports one more finished partition. */
  advance(): void;
}

/** Refuses what cannot work, before any work starts. `ownOptions` are the runner's to check. */
export function planRun(
  runner: string,
  job: AnyJob,
  given: readonly unknown[],
  options: RunOptions<unknown>,
  ownOptions: readonly string[],
): Plan {
  checkJob(runner, 'the first argument', job);
  if (!Array.isArray(given)) {
    const advice = hasMethod(given, 'then') ? 'Await the promise first.' : undefined;
    throw badArgument(runner, 'partitions', 'an array', given, advice);
  }
  checkOptions(runner, options, [...ownOptions, 'params', 'signal', 'onProgress']);
  const { signal, onProgress } = options;
  checkSignal(runner, signal);
  if (onProgress !== undefined) checkFunction(runner, 'onProgress', onProgress);

  const partitions: unknown[] = Array.from(given);
  checkPlain(runner, 'partitions', partitions);
  const { collector, config } = packConfig(runner, job, options.params);
  checkSplittable(runner, collector);
  signal?.throwIfAborted();

  let done = 0;
  return {
    collector,
    partitions,
    config,
    signal,
    packPartition: (index) => pack(runner, `partitions[${index}]`, partitions[index]),
    unpackState: (bytes) => unpackState(runner, collector, bytes),
    advance: () => onProgress?.({ done: ++done, total: partitions.length }),
  };
}
