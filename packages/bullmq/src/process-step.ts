// A worker's side of a run: one BullMQ job.

import { show } from '@foldwise/checks';
import {
  type AnyJob,
  copyEnvironment,
  describeError,
  pack,
  type Threads,
} from '@foldwise/parallel/internal';
import type { Job, Worker } from 'bullmq';
import {
  checkSize,
  describeSpan,
  FORMAT,
  RUNNER,
  runOf,
  type Step,
  toBytes,
  toText,
} from './protocol.js';
import { repeat } from './repeat.js';
import { type Connection, Store } from './store.js';

/** How often a busy worker asks whether its job is still wanted. */
const CHECK_MS = 100;
/** After a break in Redis every caller seems silent, until it has connected again. */
const CHECKS_OF_GRACE = 20;
/** How long a job whose caller is silent keeps out of the way. */
const POSTPONE_MS = 3000;

const SIZE_ADVICE =
  'Keep less in it, as greatest and approxQuantiles do, or give each range of keys its own run.';

export interface Context {
  readonly worker: Worker<Step>;
  readonly connection: Connection;
  /** The only jobs that this worker runs: a message never names a module. */
  readonly jobs: ReadonlyMap<string, AnyJob>;
  /** All computing is done here. Blocking the event loop would cost the job its lock. */
  readonly threads: Threads;
  /** Aborts once the worker has closed. Work that is still under way is then left to another. */
  readonly closed: AbortSignal;
}

/**
 * Saves the step's state. An obsolete step completes, so that BullMQ removes it. An orphaned one
 * is postponed, so that a dead caller holds up no other run, and a blocked one loses only time.
 */
export async function processStep(queued: Job<Step>, context: Context): Promise<void> {
  const { worker, connection, closed } = context;
  const { id = '', data: step } = queued;
  checkFormat(step?.format);
  const store = new Store(connection, worker, step.run);
  const status = await store.statusOf(id, step);
  if (status === 'obsolete') return;
  if (status === 'orphaned') return postpone(queued);

  let silentChecks = 0;
  /** Work under way is given up for a silent caller only if another run is waiting. */
  async function shouldStop(): Promise<boolean> {
    const status = await store.statusOf(id, step);
    silentChecks = status === 'orphaned' ? silentChecks + 1 : 0;
    if (silentChecks < CHECKS_OF_GRACE) return status === 'obsolete';
    const [newest] = await connection.client.lrange(worker.toKey('wait'), 0, 0);
    return newest !== undefined && runOf(newest) !== step.run;
  }

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  closed.addEventListener('abort', abort);
  void repeat(CHECK_MS, stop.signal, async () => (await shouldStop()) && abort());
  try {
    closed.throwIfAborted();
    await work(queued, store, context, stop.signal);
  } catch (error) {
    closed.throwIfAborted();
    if ((await store.statusOf(id, step)) === 'obsolete') return;
    return await (stop.signal.aborted ? postpone(queued) : fail(queued, error));
  } finally {
    abort();
    closed.removeEventListener('abort', abort);
  }
}

function checkFormat(format: unknown): void {
  if (format === FORMAT) return;
  throw new Error(
    `its format is ${show(format)}, but the worker's is ${show(FORMAT)}. ` +
      'Run the same versions of foldwise and Node everywhere, on a queue of their own.',
  );
}

async function work(
  { id = '', name, data: step }: Job<Step>,
  store: Store,
  { jobs, threads }: Context,
  signal: AbortSignal,
): Promise<void> {
  const job = jobs.get(name);
  if (!job) {
    const known = [...jobs.keys()].map((key) => show(key)).join(', ');
    throw new Error(`${RUNNER}: a worker has no job named ${show(name)}. It has ${known}.`);
  }
  const config = await store.config();
  if (!config) return;
  const input =
    step.partition === undefined
      ? { states: await statesToMerge(step, store, signal) }
      : { partition: toBytes(step.partition) };
  const run = { runner: RUNNER, config, environment: copyEnvironment() };
  const state = await threads.perform(job, { ...run, ...input }, signal);
  checkSize(`the state of ${describeSpan(step)}`, state, SIZE_ADVICE);
  await store.save(id, step, state, signal);
}

async function statesToMerge(step: Step, store: Store, signal: AbortSignal): Promise<Uint8Array[]> {
  const found = await Promise.all(step.children.map((id) => store.stateOf(id, signal)));
  const states = found.flatMap((state) => (state ? [state] : []));
  if (states.length === found.length) return states;
  // Removing a waiting child releases its parent, with no error.
  throw new Error(
    `${RUNNER}: the merge of ${describeSpan(step)} got ${states.length} of its ` +
      `${found.length} states. A job was removed from the queue.`,
  );
}

async function postpone(queued: Job<Step>): Promise<never> {
  await queued.moveToDelayed(Date.now() + POSTPONE_MS, queued.token);
  // The name tells BullMQ that the job has neither failed nor ended.
  throw Object.assign(new Error('The caller is silent'), { name: 'DelayedError' });
}

async function fail(queued: Job<Step>, error: unknown): Promise<never> {
  const report = describeError(error);
  await queued.updateData({ ...queued.data, error: toText(pack(RUNNER, 'error', report)) });
  // Not the error itself: some names and messages, such as DelayedError, are orders to BullMQ.
  throw new Error(`${report.name}: ${report.message}`, { cause: error });
}
