// A worker's side of a run: one BullMQ job.

import { show } from '@foldwise/checks';
import { type AnyJob, describeError, pack, type Threads } from '@foldwise/parallel/internal';
import type { Job } from 'bullmq';
import { RUNNER } from './coordinator.js';
import { describeSpan, FORMAT, type Step, toBytes, toText } from './protocol.js';
import type { Store } from './store.js';

/** How often a busy worker asks whether its job is still wanted. */
const CHECK_MS = 100;

export interface Context {
  /** The only jobs that this worker runs: a message never names a module. */
  readonly jobs: ReadonlyMap<string, AnyJob>;
  /** All computing is done here. Blocking the event loop would cost the job its lock. */
  readonly threads: Threads;
  storeOf(run: string): Promise<Store>;
}

/** Saves the step's state. A step that is no longer wanted ends well, so that BullMQ removes it. */
export async function processStep(queued: Job<Step>, context: Context): Promise<void> {
  const step = queued.data;
  if (step?.format !== FORMAT) {
    throw new Error(
      `its format is ${show(step?.format)}, but the worker's is ${show(FORMAT)}. ` +
        'Run the same versions of foldwise and Node everywhere, on a queue of their own.',
    );
  }
  const store = await context.storeOf(step.run);
  const cancelled = new AbortController();
  const checks = setInterval(() => {
    store.isWanted(step).then(
      (isWanted) => isWanted || cancelled.abort(),
      () => {},
    );
  }, CHECK_MS);
  try {
    await work(queued, store, context, cancelled.signal);
  } catch (error) {
    if (!(await store.isWanted(step))) return;
    const report = describeError(error);
    await queued.updateData({ ...step, error: toText(pack(RUNNER, 'error', report)) });
    // Not the error itself: some names and messages, such as DelayedError, are orders to BullMQ.
    throw new Error(`${report.name}: ${report.message}`, { cause: error });
  } finally {
    clearInterval(checks);
  }
}

async function work(
  { id = '', name, data: step }: Job<Step>,
  store: Store,
  { jobs, threads }: Context,
  signal: AbortSignal,
): Promise<void> {
  const inputs = await store.inputsOf(id, step);
  if (!inputs) return;
  const job = jobs.get(name);
  if (!job) {
    const known = [...jobs.keys()].map((key) => show(key)).join(', ');
    throw new Error(`${RUNNER}: a worker has no job named ${show(name)}. It has ${known}.`);
  }
  // Removing a waiting child releases its parent, with no error.
  const states = inputs.states.flatMap((state) => (state ? [state] : []));
  if (states.length < step.children.length) {
    throw new Error(
      `${RUNNER}: the merge of ${describeSpan(step)} got ${states.length} of its ` +
        `${step.children.length} states. A job was removed from the queue.`,
    );
  }
  const input = step.partition === undefined ? { states } : { partition: toBytes(step.partition) };
  const task = { runner: RUNNER, url: job.url, params: inputs.params, ...input };
  await store.save(id, step, await threads.run(task, signal));
}
