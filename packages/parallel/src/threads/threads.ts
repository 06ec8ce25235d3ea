import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, workerData } from 'node:worker_threads';
import { badNumber, checkPeerVersion, importPeer } from '@foldwise/checks';
import type { Piscina } from 'piscina';
import { type ErrorReport, reviveError } from '../errors.js';
import { type AnyJob, type DefinedJob, SOURCES } from '../job.js';
import type { Sources } from '../sources.js';
import type { Environment } from './environment.js';
import { Fold } from './fold.js';
import { locateWorker } from './locate-worker.js';
import { createStartFlag, type StartFlag, tryCancel } from './start-flag.js';

interface OfRun {
  /** The runner that an error message names. */
  readonly runner: string;
  readonly config: Uint8Array;
  /** The `process.env` of this process, for the run. It never goes to another. */
  readonly environment: Environment;
}

/** One partition to collect, states to merge, or the port on which a fold's partitions come. */
type Work = OfRun &
  (
    | { readonly partition: Uint8Array }
    | { readonly states: readonly Uint8Array[] }
    | { readonly port: MessagePort; readonly layout: string }
  );

export type Request = Work & {
  readonly url: string;
  readonly sources: Sources;
  readonly startFlag: StartFlag;
};

export type Reply = { readonly state: Uint8Array } | { readonly error: ErrorReport };

const PISCINA = { name: 'piscina', oldest: 4, install: 'latest' };
/** The `workerData` of a job's thread. */
const JOB_THREAD = 'foldwise.job-thread';
/** How long the thread of a cancelled task may go on loading its job. */
const LOAD_GRACE_MS = 3000;

/**
 * By default piscina blocks an idle thread, which then misses that its sockets have closed, and
 * fails its next `fetch`. The option has one name in piscina 5, and another in piscina 4.
 */
const NO_BLOCKING = { atomics: 'disabled', useAtomics: false } as const;

export function threadCount(
  runner: string,
  threads: unknown = availableParallelism(),
  name = 'threads',
): number {
  if (Number.isInteger(threads) && (threads as number) >= 1) return threads as number;
  throw badNumber(runner, name, 'an integer from 1', threads);
}

/** A piscina pool that performs tasks. It starts at its first use. */
export class Threads {
  /** The file that each thread starts from, once there is a pool. */
  private filename = '';
  private pool: Promise<Piscina<Request, Reply>> | undefined = undefined;
  /** Of the tasks that piscina still has, cancelled ones included. */
  private readonly replies = new Set<Promise<unknown>>();

  /** `runner` is the name that an error message gives. */
  constructor(
    readonly runner: string,
    readonly size: number,
  ) {
    // Each thread would import the module again, and start threads of its own, without end.
    if (workerData === JOB_THREAD) {
      throw new Error(
        `${runner}: a job's thread cannot start threads. Every thread imports the job's module, ` +
          'so start the run from another module, or only if isMainThread.',
      );
    }
  }

  async start(): Promise<void> {
    await this.open();
  }

  /** Whether some task is waiting for a thread. */
  get hasQueuedTasks(): boolean {
    return this.replies.size > this.size;
  }

  /** The packed state that the work comes to. An abort stops the work, however busy it is. */
  async perform(job: AnyJob, work: Work, signal: AbortSignal): Promise<Uint8Array> {
    const pool = await this.open();
    signal.throwIfAborted();
    const { url, [SOURCES]: sources } = job as DefinedJob;
    const request = { ...work, url, sources, startFlag: createStartFlag() };
    const reply = await this.submit(pool, request, signal);
    if ('error' in reply) throw reviveError(reply.error);
    return reply.state;
  }

  /** Takes a thread for partitions that are yet to be chosen, until the fold ends or is aborted. */
  fold(job: AnyJob, run: OfRun & { layout: string }, signal: AbortSignal): Fold {
    const { port1, port2 } = new MessageChannel();
    return new Fold(port1, this.perform(job, { ...run, port: port2 }, signal));
  }

  /** Waits for the tasks, so cancel those first that should not finish. */
  async close(): Promise<void> {
    const pool = await this.pool?.catch(() => undefined);
    await Promise.allSettled(this.replies);
    await pool?.destroy();
  }

  private submit(
    pool: Piscina<Request, Reply>,
    request: Request,
    signal: AbortSignal,
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const terminator = new AbortController();
      let grace: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        reject(new Error(`${this.runner}: the task was cancelled`));
        if (tryCancel(request.startFlag))
          grace = setTimeout(() => terminator.abort(), LOAD_GRACE_MS);
        else terminator.abort();
      };
      signal.addEventListener('abort', cancel);
      const reply = pool
        .run(request, {
          filename: this.filename,
          signal: terminator.signal,
          transferList: 'port' in request ? [request.port] : [],
        })
        .then(resolve, (cause: unknown) => reject(this.died(cause)))
        .finally(() => {
          signal.removeEventListener('abort', cancel);
          clearTimeout(grace);
          this.replies.delete(reply);
        });
      this.replies.add(reply);
    });
  }

  private died(cause: unknown): Error {
    const reason = (cause as Error | null)?.message ?? String(cause);
    return new Error(`${this.runner}: a worker thread died: ${reason}`, { cause });
  }

  private open(): Promise<Piscina<Request, Reply>> {
    return (this.pool ??= this.createPool());
  }

  private async createPool(): Promise<Piscina<Request, Reply>> {
    const peer = await importPeer(this.runner, 'piscina', () => import('piscina'));
    checkPeerVersion(this.runner, PISCINA, peer.version);
    const { filename, ...flags } = locateWorker(this.runner);
    this.filename = filename;
    // With no `filename` here, a thread loads nothing outside a task, which has a start flag.
    const pool = new peer.Piscina<Request, Reply>({
      ...flags,
      minThreads: this.size,
      maxThreads: this.size,
      workerData: JOB_THREAD,
      recordTiming: false,
      ...NO_BLOCKING,
    });
    // A thread that dies between tasks is replaced, and costs no result.
    return pool.on('error', () => {});
  }
}
