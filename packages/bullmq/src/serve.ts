// The life of a BullMQ worker: it takes steps, clears up after dead callers, and closes.

import { setMaxListeners } from 'node:events';
import type * as BullMQ from 'bullmq';
import { patient, ping, reasonOf } from './link.js';
import { type Context, processStep } from './process-step.js';
import { runOf, type Step } from './protocol.js';
import { repeat } from './repeat.js';
import { defineScripts, Store } from './store.js';
import type { Target } from './target.js';
import { unlessSilent } from './watchdog.js';

export const RUNNER = 'startWorker';

/** Starts to serve the queue, and returns the function that ends it. */
export function serve(
  bullmq: typeof BullMQ,
  { connection, queue, redisTimeout }: Target,
  options: Omit<BullMQ.WorkerOptions, 'connection'>,
  { jobs, threads }: Pick<Context, 'jobs' | 'threads'>,
): () => Promise<void> {
  const closed = new AbortController();
  // Each job in hand listens.
  setMaxListeners(0, closed.signal);
  let inHand = 0;

  const worker: BullMQ.Worker<Step> = new bullmq.Worker(
    queue,
    (job) => {
      inHand++;
      const context = { worker, jobs, threads, closed: closed.signal };
      return processStep(job, context).finally(() => inHand--);
    },
    { ...options, connection: patient(connection), autorun: false },
  );
  warnOfErrors(worker);
  const running = run(worker, closed.signal).catch((error: Error) => worker.emit('error', error));

  /** BullMQ's gentle close never ends while Redis is away, and cannot be turned into a forced one. */
  async function close(): Promise<void> {
    await worker.pause(true);
    // It is waiting for a job on this connection.
    worker
      .getBackend()
      .disconnectBlocking(false)
      .catch(() => {});
    const isWorking = (): Promise<void> => (inHand > 0 ? ping(worker) : Promise.reject());
    await unlessSilent(running, isWorking, () => redisTimeout).catch(() => {});
    await worker.close(true);
    closed.abort();
    await threads.close();
  }
  let closing: Promise<void> | undefined;
  return () => (closing ??= close());
}

/** Resolves once the worker is paused, and has reported on its last job. */
async function run(worker: BullMQ.Worker<Step>, closed: AbortSignal): Promise<void> {
  const client = await worker.getBackend().client;
  defineScripts(client);
  // As often as an idle worker asks for a job.
  void repeat((worker.opts.drainDelay as number) * 1000, closed, () => sweep(worker, client));
  await worker.run();
}

/** Removes the failed jobs of runs that are gone. A caller that lives removes its own. */
async function sweep(worker: BullMQ.Worker<Step>, client: BullMQ.IRedisClient): Promise<void> {
  for (const id of await client.zrange(worker.toKey('failed'), 0, -1)) {
    const run = runOf(id);
    if (run && (await new Store(client, worker, run).isGone())) {
      await worker.getBackend().remove(id, false);
    }
  }
}

/** A break in the connection gives the same error at each attempt to mend it: once is enough. */
function warnOfErrors(worker: BullMQ.Worker<Step>): void {
  let last: string | undefined;
  worker.on('active', () => (last = undefined));
  worker.on('error', (error) => {
    const message = `${RUNNER}: ${reasonOf(error)}`;
    if (message !== last) process.emitWarning((last = message));
  });
}
