// What `defineJob` hides in a job. A job's module may load another copy of this package than its
// thread did, and only the copy that built a collector can compile it. So a thread needs no more
// than this file, and leaves the work to the job.

import { hasMethod } from '@foldwise/checks';
import type { AnyJob } from './job.js';
import type { Sources } from './sources.js';
import type { Task } from './task.js';

export const PERFORM = Symbol.for('foldwise.job.perform');
export const SOURCES = Symbol.for('foldwise.job.sources');

export type DefinedJob = AnyJob & {
  /** Its files, as they were when it was defined. */
  readonly [SOURCES]: Sources;
  [PERFORM](task: Task): Promise<Uint8Array>;
};

export function isJob(value: unknown): value is DefinedJob {
  return hasMethod(value, PERFORM);
}
