import { badArgument, hasMethod } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import type { Sources } from './sources.js';
import type { Sequence, Task } from './task.js';

/** What a job's `read` returns. */
export type Items<T> = Sequence<T> | PromiseLike<Sequence<T>>;

/**
 * What `defineJob` returns: how to read a partition of type `P` into items of type `T`, and how to
 * collect those into a result of type `R`, given parameters of type `Params`.
 */
export interface Job<P, T, R, Params = undefined> {
  /** The URL of the module whose default export this job is. */
  readonly url: string;
  /** A worker whose job has another version than the caller's fails the run. */
  readonly version?: string | undefined;
  /** The items of one partition. Runs in a worker. */
  readonly read: (partition: P, params: Params) => Items<T>;
  /** Builds the collector for a run: in each worker, and in the caller, which merges and finishes. */
  readonly collector: (params: Params) => AnyCollector<T, R>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a job's types are erased here
export type AnyJob = Job<any, any, unknown, any>;

export const PERFORM = Symbol.for('foldwise.job.perform');
export const SOURCES = Symbol.for('foldwise.job.sources');

/**
 * What `defineJob` hides in a job. A job's module may load another copy of this package than its
 * thread did, and only the copy that built a collector can compile it. So a thread needs no more
 * than this file, and leaves the work to the job.
 */
export type DefinedJob = AnyJob & {
  /** Its files, as they were when it was defined. */
  readonly [SOURCES]: Sources;
  [PERFORM](task: Task): Promise<Uint8Array>;
};

export function isJob(value: unknown): value is DefinedJob {
  return hasMethod(value, PERFORM);
}

export function checkJob(runner: string, name: string, value: unknown): void {
  if (isJob(value)) return;
  const isModule = isJob((value as { default?: unknown } | undefined)?.default);
  const advice = isModule ? "Pass the module's default export." : undefined;
  throw badArgument(runner, name, 'the result of defineJob', value, advice);
}
