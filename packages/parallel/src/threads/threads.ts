import { availableParallelism } from 'node:os';
import { workerData } from 'node:worker_threads';
import { badNumber } from '@foldwise/checks';
import type { Piscina } from 'piscina';
import { type ErrorReport, reviveError } from '../errors.js';
import { importPeer } from '../peer.js';
import type { Task } from '../task.js';
import { type Gate, openGate, shut } from './gate.js';
import { locateWorker } from './locate-worker.js';

export interface Request {
  readonly task: Task;
  readonly gate: Gate;
}

export type Reply = { readonly state: Uint8Array } | { readonly error: ErrorReport };

/** The `workerData` of a job's thread. */
const JOB_THREAD = 'foldwise.job-thread';
/** How long the thread of a cancelled task may go on loading its job. */
const LOAD_GRACE_MS = 3000;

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
  private readonly worker = locateWorker();
  private pool: Promise<Piscina<Request, Reply>> | undefined = undefined;
  /** Of the tasks that piscina still has, cancelled ones included. */
  private readonly replies = new Set<Promise<unknown>>();

  /** `runner` is the one to blame in a message. */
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

  /** The packed state that the task comes to. An abort stops the task, however busy it is. */
  async run(task: Task, signal: AbortSignal): Promise<Uint8Array> {
    const pool = await this.open();
    signal.throwIfAborted();
    const reply = await this.submit(pool, task, signal);
    if ('error' in reply) throw reviveError(reply.error);
    return reply.state;
  }

  /** Waits for the tasks, so cancel those first that should not finish. */
  async close(): Promise<void> {
    const pool = await this.pool?.catch(() => undefined);
    await Promise.allSettled(this.replies);
    await pool?.destroy();
  }

  private submit(pool: Piscina<Request, Reply>, task: Task, signal: AbortSignal): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const gate = openGate();
      const terminator = new AbortController();
      let grace: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        reject(new Error(`${this.runner}: the task was cancelled`));
        if (shut(gate)) grace = setTimeout(() => terminator.abort(), LOAD_GRACE_MS);
        else terminator.abort();
      };
      signal.addEventListener('abort', cancel);
      const reply = pool
        .run({ task, gate }, { filename: this.worker.filename, signal: terminator.signal })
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
    return (this.pool ??= importPeer(this.runner, 'piscina', () => import('piscina')).then(
      // With no `filename` here, a thread loads nothing outside a task, which has a gate.
      ({ Piscina }) =>
        new Piscina<Request, Reply>({
          ...this.worker.options,
          minThreads: this.size,
          maxThreads: this.size,
          workerData: JOB_THREAD,
          recordTiming: false,
          // A thread that dies between tasks is replaced, and costs no result.
        }).on('error', () => {}),
    ));
  }
}
