import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { IRedisClient, Queue, Worker } from 'bullmq';

export const RETRY_MS = 500;

/**
 * The replies by which Redis refuses a command for the moment, without having run it: during a long
 * script, a failover or a restart. One may stand inside the error of a script or of a connection.
 */
const TRANSIENT =
  /(?:^|: -?)(?:BUSY|CLUSTERDOWN|LOADING|MASTERDOWN|NOREPLICAS|NOSCRIPT|READONLY|TRYAGAIN) /;

/** Calls `send` until Redis accepts its commands. */
export type Retry = <R>(send: () => Promise<R>) => Promise<R>;

/** Retries commands through a transient fault. It sets no time limit: that is the watchdog's job. */
export class Retrier {
  /** Redis's latest refusal of each call that is still being retried. */
  private readonly refusals = new Map<unknown, Error>();

  /** Once `closed` has aborted, a command that fails is not sent again. */
  constructor(private readonly closed: AbortSignal) {
    // Each command that waits to be retried listens, as does each active job of a worker.
    setMaxListeners(0, closed);
  }

  /** Why some command has yet to get through, if Redis has said so. */
  get refusal(): Error | undefined {
    return [...this.refusals.values()][0];
  }

  /** Also retries a command that `client` gives up while it reconnects, as a user's own may. */
  async run<R>(send: () => Promise<R>, client?: IRedisClient): Promise<R> {
    try {
      for (;;) {
        try {
          return await send();
        } catch (error) {
          const refusal = refusalIn(error as Error);
          if (refusal) this.refusals.set(send, refusal);
          else if (!client || !isReconnecting(client)) throw error;
          await sleep(RETRY_MS, undefined, { signal: this.closed });
        }
      }
    } finally {
      this.refusals.delete(send);
    }
  }

  /** Resolves if Redis answers a queue or a worker, and is refusing none of the commands here. */
  async probe(owner: Queue | Worker): Promise<void> {
    const client = await owner.getBackend().client;
    await client.hexists(owner.toKey('meta'), 'version');
    if (this.refusal) throw this.refusal;
  }
}

/** The error of a transaction lists those of its commands. */
function refusalIn(error: Error & { previousErrors?: Error[] }): Error | undefined {
  return [error.cause as Error | undefined, error, ...(error.previousErrors ?? [])].find((each) =>
    TRANSIENT.test(each?.message ?? ''),
  );
}

function isReconnecting({ status }: IRedisClient): boolean {
  return status !== 'ready' && status !== 'end';
}
