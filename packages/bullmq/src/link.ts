// A connection that outlasts a short absence of Redis, and fails after a long one. BullMQ's own
// would wait for ever.

import { checkPeerVersion, importPeer, isRecord } from '@foldwise/checks';
import type * as BullMQ from 'bullmq';
import { checkServer } from './check-server.js';
import { Retrier, type Retry, RETRY_MS } from './retrier.js';
import { defineScripts } from './store.js';
import type { Target } from './target.js';
import { WatchdogTimeout, withWatchdog } from './watchdog.js';

const PEERS = 'bullmq ioredis piscina';
const BULLMQ = { name: 'bullmq', oldest: 6, install: '6' };
/** An aborted run still removes its jobs, but it does not wait long for Redis to let it. */
const ABORTED_TIMEOUT_MS = 1000;
const TIMEOUT_ADVICE = 'To wait longer, raise the option redisTimeout.';

export interface Link {
  readonly bullmq: typeof BullMQ;
  readonly queue: BullMQ.Queue;
  readonly client: BullMQ.IRedisClient;
  readonly retry: Retry;
  /** Aborts once the link has closed, or given up. */
  readonly closed: AbortSignal;
}

/** Connects for as long as `use` takes. A client that was given as the connection stays open. */
export async function withLink<R>(
  runner: string,
  { connection, queue: name, prefix, redisTimeout }: Target,
  signal: AbortSignal | undefined,
  use: (link: Link) => Promise<R>,
): Promise<R> {
  const bullmq = await importPeers(runner, connection);
  signal?.throwIfAborted();

  const closed = new AbortController();
  const retrier = new Retrier(closed.signal);
  const options = { connection: reconnecting(connection), ...(prefix !== undefined && { prefix }) };
  let queue!: BullMQ.Queue;

  /** A queue whose first command was refused is of no more use, so each attempt has its own. */
  async function connect(): Promise<Link> {
    queue = new bullmq.Queue(name, options);
    try {
      const client = await firstContact(runner, queue, signal);
      await checkServer(runner, queue, client);
      defineScripts(client);
      const retry: Retry = (send) => retrier.run(send, client);
      return { bullmq, queue, client, retry, closed: closed.signal };
    } catch (error) {
      await queue.getBackend().close(true);
      throw error;
    }
  }

  const timeout = (): number => (signal?.aborted ? ABORTED_TIMEOUT_MS : redisTimeout);
  try {
    return await withWatchdog(retrier.run(connect).then(use), () => retrier.probe(queue), timeout);
  } catch (error) {
    if (!(error instanceof WatchdogTimeout)) throw error;
    signal?.throwIfAborted();
    throw timedOut(runner, error, retrier.refusal);
  } finally {
    closed.abort();
    await queue?.getBackend().close(true);
  }
}

/** Options for a connection that holds its commands while Redis is away. A client stays as it is. */
export function reconnecting(connection: BullMQ.ConnectionOptions): BullMQ.ConnectionOptions {
  if (!isRecord(connection)) return connection;
  return {
    // BullMQ's pauses grow to 20 s, in which a run would not see that Redis is back.
    retryStrategy: () => RETRY_MS,
    // After a failover the old primary is a replica, and only a new connection finds the new one.
    reconnectOnError: (error: Error) => error.message.includes('READONLY'),
    ...connection,
    maxRetriesPerRequest: null,
    enableOfflineQueue: true,
  };
}

/** A host with several addresses gives an AggregateError, which has no message. */
export function reasonOf(error: Error): string | undefined {
  return error.message || (error as { code?: string }).code;
}

async function importPeers(runner: string, connection: unknown): Promise<typeof BullMQ> {
  const bullmq = await importPeer(runner, PEERS, () => import('bullmq'));
  // BullMQ does not export its version, but this method came with version 6.
  checkPeerVersion(runner, BULLMQ, 'getBackend' in bullmq.Queue.prototype ? '6' : undefined);
  if (isRecord(connection)) await importPeer(runner, PEERS, () => import('ioredis'));
  return bullmq;
}

/** A first attempt that fails is more likely a wrong address than a break, so it is the last. */
function firstContact(
  runner: string,
  queue: BullMQ.Queue,
  signal: AbortSignal | undefined,
): Promise<BullMQ.IRedisClient> {
  let onAbort: () => void;
  return new Promise<BullMQ.IRedisClient>((resolve, reject) => {
    // This listener stays, since an error with none would be printed.
    queue.on('error', (error) => reject(unreachable(runner, error)));
    signal?.addEventListener('abort', (onAbort = () => reject(signal.reason)));
    queue.getBackend().client.then(resolve, reject);
  }).finally(() => signal?.removeEventListener('abort', onAbort));
}

function timedOut(runner: string, timeout: WatchdogTimeout, refusal: Error | undefined): Error {
  if (!refusal) return unreachable(runner, timeout, `. ${TIMEOUT_ADVICE}`);
  // The reply to a script goes on with its hash and line.
  const reason = refusal.message.replace(/\.? script: .*|\.$/, '');
  return new Error(
    `${runner}: Redis has refused commands for ${timeout.seconds} s: ${reason}. ${TIMEOUT_ADVICE}`,
    { cause: refusal },
  );
}

function unreachable(runner: string, cause: Error, advice = ''): Error {
  return new Error(`${runner}: cannot reach Redis: ${reasonOf(cause)}${advice}`, { cause });
}
