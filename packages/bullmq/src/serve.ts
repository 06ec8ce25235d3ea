// The life of a BullMQ worker: it takes steps, clears up after dead callers, and closes.

import type * as BullMQ from 'bullmq';
import { reasonOf, reconnecting } from './link.js';
import { type Context, processStep } from './process-step.js';
import { runOf, type Step } from './protocol.js';
import { repeat } from './repeat.js';
import { Retrier, type Retry } from './retrier.js';
import { type Connection, defineScripts, Store } from './store.js';
import type { Target } from './target.js';
import { withWatchdog } from './watchdog.js';

export const RUNNER = 'startWorker';

/** Starts to serve the queue, and returns the function that ends it. */
export function serve(
  bullmq: typeof BullMQ,
  target: Target,
  options: Omit<BullMQ.WorkerOptions, 'connection'>,
  { jobs, threads }: Pick<Context, 'jobs' | 'threads'>,
): () => Promise<void> {
  const closed = new AbortController();
  const retrier = new Retrier(closed.signal);
  let connection: Connection;
  let activeJobs = 0;

  const worker: BullMQ.Worker<Step> = new bullmq.Worker(
    target.queue,
    (job) => {
      activeJobs++;
      const context = { worker, connection, jobs, threads, closed: closed.signal };
      return processStep(job, context).finally(() => activeJobs--);
    },
    { ...options, connection: reconnecting(target.connection), autorun: false },
  );
  warnOfErrors(worker);
  const running = run().catch((error: Error) => worker.emit('error', error));

  /** Resolves once the worker is paused, and has reported on its last job. */
  async function run(): Promise<void> {
    const client = await worker.getBackend().client;
    connection = { client, retry: (send) => retrier.run(send, client) };
    defineScripts(client);
    retryScripts(worker, connection.retry);
    // As often as an idle worker asks for a job.
    const pause = (worker.opts.drainDelay as number) * 1000;
    void repeat(pause, closed.signal, () => sweep(worker, connection));
    await worker.run();
  }

  /** BullMQ's gentle close never ends while Redis is away, and cannot be turned into a forced one. */
  async function close(): Promise<void> {
    await worker.pause(true);
    // It is waiting for a job on this connection.
    worker
      .getBackend()
      .disconnectBlocking(false)
      .catch(() => {});
    const isWorking = (): Promise<void> =>
      activeJobs > 0 ? retrier.probe(worker) : Promise.reject();
    await withWatchdog(running, isWorking, () => target.redisTimeout).catch(() => {});
    await worker.close(true);
    closed.abort();
    await threads.close();
  }
  let closing: Promise<void> | undefined;
  return () => (closing ??= close());
}

/**
 * BullMQ retries its own commands only after a lost connection. If Redis refused one that completes
 * a job, the job would fail, or stay active until it counted as stalled.
 */
function retryScripts(worker: BullMQ.Worker<Step>, retry: Retry): void {
  const backend = worker.getBackend();
  const execute = backend.execCommand.bind(backend);
  backend.execCommand = (...command) => retry(() => execute(...command));
}

/** Removes the failed jobs of runs that are gone. A caller that lives removes its own. */
async function sweep(worker: BullMQ.Worker<Step>, connection: Connection): Promise<void> {
  for (const id of await connection.client.zrange(worker.toKey('failed'), 0, -1)) {
    const run = runOf(id);
    if (run && (await new Store(connection, worker, run).isGone())) {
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
