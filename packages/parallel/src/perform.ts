// The work that a thread does for a job.

import { badArgument, hasMethod, isIterable } from '@foldwise/checks';
import { combine, drain, Feeder, Reader } from '@foldwise/core/internal';
import { type Erased, unpackConfig } from './run-config.js';
import type { DefinedJob } from './job.js';
import { unpack } from './pack.js';
import { packState, unpackState } from './states.js';
import type { Sequence, Task } from './task.js';

/** What the tasks of one run share. */
interface Run {
  readonly config: Uint8Array;
  readonly params: Uint8Array;
  readonly collector: Erased;
  readonly feeder: Feeder<unknown, unknown>;
}

/** Each job's latest run. New closures for each task would undo V8's optimisation. */
const latest = new WeakMap<DefinedJob, Run>();

/** The packed state that a task comes to. Each call starts from a fresh state. */
export async function perform(job: DefinedJob, task: Task): Promise<Uint8Array> {
  const { runner } = task;
  const run = runOf(job, task);
  if ('states' in task)
    return packState(runner, run.collector, merge(runner, run.collector, task.states));
  const { state } = await fold(runner, job, run, task.partitions);
  return packState(runner, run.collector, state, task.layout);
}

function runOf(job: DefinedJob, task: Task): Run {
  const { config } = task;
  const known = latest.get(job);
  if (known && Buffer.compare(known.config, config) === 0) return known;
  const { collector, params } = unpackConfig(job, task);
  const run = { config, params, collector, feeder: new Feeder<unknown, unknown>(collector) };
  latest.set(job, run);
  return run;
}

function merge(runner: string, collector: Erased, packed: readonly Uint8Array[]): unknown {
  let state = unpackState(runner, collector, packed[0]);
  for (const bytes of packed.slice(1)) {
    state = combine(collector, state, unpackState(runner, collector, bytes));
  }
  return state;
}

async function fold(
  runner: string,
  job: DefinedJob,
  { collector, feeder, params }: Run,
  partitions: Sequence<Uint8Array>,
): Promise<{ state: unknown }> {
  let state: unknown = collector.supplier();
  for await (const partition of partitions) {
    const items: unknown = await job.read(unpack(partition), unpack(params));
    if (hasMethod(items, Symbol.asyncIterator)) {
      const reader = new Reader(runner, items as AsyncIterable<unknown>);
      ({ state } = await drain(reader, feeder, state, undefined));
    } else if (isIterable(items)) {
      state = feeder.addAll(state, items, runner);
    } else {
      throw badArgument(runner, "the result of the job's read", 'a sync or async iterable', items);
    }
  }
  return { state };
}
