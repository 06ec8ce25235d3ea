// The work that a thread does for a job.

import { badArgument, hasMethod, isIterable } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import {
  adopt,
  combine,
  decodeState,
  drain,
  encodeState,
  Feeder,
  Reader,
} from '@foldwise/core/internal';
import type { AnyJob } from './job.js';
import { pack, unpack } from './pack.js';

type Sequence<T> = Iterable<T> | AsyncIterable<T>;

/** What a job's `read` returns. */
export type Items<T> = Sequence<T> | PromiseLike<Sequence<T>>;

/** To collect a partition, or to merge the states of neighbours. Every value in it is packed. */
export type Task = {
  /** The runner to blame in a message. */
  readonly runner: string;
  readonly url: string;
  readonly params: Uint8Array;
} & ({ readonly partition: Uint8Array } | { readonly states: readonly Uint8Array[] });

type Erased = AnyCollector<unknown, unknown>;

interface Prepared {
  readonly params: Uint8Array;
  readonly collector: Erased;
  readonly feeder: Feeder<unknown, unknown>;
}

/** Each job's latest collector. New closures for each partition would undo the engine's tuning. */
const latest = new WeakMap<AnyJob, Prepared>();

const STATE_ADVICE =
  'Give the collector a codec or, if that is an item or a key, map it to plain data first.';

/** The packed state that a task comes to. Each call starts from a fresh state. */
export async function perform(job: AnyJob, task: Task): Promise<Uint8Array> {
  const { runner } = task;
  const prepared = prepare(job, task);
  const { collector } = prepared;
  const { state } =
    'states' in task
      ? merge(collector, task.states)
      : await collectItems(
          runner,
          prepared,
          await job.read(unpack(task.partition), unpack(task.params)),
        );
  return pack(runner, 'state', encodeState(collector, state), STATE_ADVICE);
}

export function collectorOf(runner: string, job: AnyJob, params: unknown): Erased {
  return adopt(runner, job.collector(params), "the result of the job's collector");
}

export function unpackState(collector: Erased, bytes: Uint8Array): unknown {
  return decodeState(collector, unpack(bytes));
}

function prepare(job: AnyJob, { runner, params }: Task): Prepared {
  const known = latest.get(job);
  if (known && Buffer.compare(known.params, params) === 0) return known;
  const collector = collectorOf(runner, job, unpack(params));
  const prepared = { params, collector, feeder: new Feeder<unknown, unknown>(collector) };
  latest.set(job, prepared);
  return prepared;
}

function merge(collector: Erased, packed: readonly Uint8Array[]): { state: unknown } {
  let state = unpackState(collector, packed[0]);
  for (const bytes of packed.slice(1)) {
    state = combine(collector, state, unpackState(collector, bytes));
  }
  return { state };
}

async function collectItems(
  runner: string,
  { collector, feeder }: Prepared,
  items: unknown,
): Promise<{ state: unknown }> {
  if (hasMethod(items, Symbol.asyncIterator)) {
    const reader = new Reader(runner, items as AsyncIterable<unknown>);
    return drain(reader, feeder, collector.supplier(), undefined);
  }
  if (isIterable(items)) return { state: feeder.addAll(collector.supplier(), items) };
  throw badArgument(runner, "the result of the job's read", 'a sync or async iterable', items);
}
