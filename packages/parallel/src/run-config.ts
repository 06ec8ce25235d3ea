// A run's configuration, which the caller sends to every thread and cluster worker, and the check
// that theirs is the same job. States from two versions of a job would merge into a wrong answer.

import { randomUUID } from 'node:crypto';
import { show } from '@foldwise/checks';
import { adopt, type Description, type Shape, shapeDifference } from '@foldwise/core/internal';
import { type AnyJob, type DefinedJob, SOURCES } from './job.js';
import { pack, unpack } from './pack.js';
import { changedSource, type Sources } from './sources.js';

export type Erased = Description<unknown>;

interface RunConfig {
  /** Unique, so that no two runs share a collector. */
  readonly run: string;
  /** Packed, so that each callback can have a copy of its own. */
  readonly params: Uint8Array;
  readonly version: string | undefined;
  readonly shape: Shape;
}

/** For the caller: its collector, and the packed configuration that goes with every task of the run. */
export function packConfig(
  runner: string,
  job: AnyJob,
  params: unknown,
): { collector: Erased; config: Uint8Array } {
  const packed = new Uint8Array(pack(runner, 'params', params));
  const collector = collectorOf(runner, job, params);
  const { version } = job;
  const config: RunConfig = { run: randomUUID(), params: packed, version, shape: collector.shape };
  return { collector, config: pack(runner, 'the configuration', config) };
}

/** For a thread: its collector, and the packed params. It refuses a job that is not the caller's. */
export function unpackConfig(
  job: DefinedJob,
  task: { readonly runner: string; readonly config: Uint8Array; readonly sources: Sources },
): { collector: Erased; params: Uint8Array } {
  const { runner } = task;
  const { params, version, shape } = unpack(task.config) as RunConfig;
  if (version !== job.version) {
    const [left, right] = [version, job.version].map((v) => (v === undefined ? 'unset' : show(v)));
    throw anotherJob(runner, `its version is ${left} in the caller, but ${right} in the worker`);
  }
  const collector = collectorOf(runner, job, unpack(params));
  const difference = shapeDifference(shape, collector.shape, ['the caller', 'the worker']);
  if (difference) throw anotherJob(runner, difference);
  const changed = changedSource(job[SOURCES], task.sources);
  if (changed) {
    throw new Error(
      `${runner}: ${changed} has changed since the process loaded the job, so a new thread ` +
        'would run another version of it. Restart the process.',
    );
  }
  return { collector, params };
}

function collectorOf(runner: string, job: AnyJob, params: unknown): Erased {
  return adopt(runner, job.collector(params), "the result of the job's collector");
}

function anotherJob(runner: string, difference: string): Error {
  return new Error(
    `${runner}: a worker has another job than the caller: ${difference}. ` +
      'Run the same code, with the same settings, in both.',
  );
}
