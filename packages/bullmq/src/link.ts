// A connection that outlasts a short absence of Redis, and fails after a long one. BullMQ's own
// would wait for ever.

import { setTimeout as sleep } from 'node:timers/promises';
import { isRecord } from '@foldwise/checks';
import { importPeer } from '@foldwise/parallel/internal';
import type * as BullMQ from 'bullmq';
import { checkServer } from './check-server.js';
import { defineScripts } from './store.js';
import type { Target } from './target.js';
import { Silence, unlessSilent } from './watchdog.js';

const PEERS = 'bullmq ioredis piscina';
const RETRY_MS = 500;
/** An aborted run still removes its jobs, but it does not wait long for Redis to let it. */
const ABORTED_TIMEOUT_MS = 1000;

export interface Link {
  readonly bullmq: typeof BullMQ;
  readonly queue: BullMQ.Queue;
  readonly client: BullMQ.IRedisClient;
  /** Sends commands again if a client of the user's gives them up while Redis is away. */
  readonly persist: <R>(send: () => Promise<R>) => Promise<R>;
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

  const queue = new bullmq.Queue(name, {
    connection: patient(connection),
    ...(prefix !== undefined && { prefix }),
  });
  const backend = queue.getBackend();

  async function connectAndUse(): Promise<R> {
    const client = await firstContact(runner, queue, signal);
    async function persist<T>(send: () => Promise<T>): Promise<T> {
      for (; ; await sleep(RETRY_MS)) {
        try {
          return await send();
        } catch (error) {
          if (backend.closing || !isReconnecting(client)) throw error;
        }
      }
    }
    await checkServer(runner, queue, client);
    defineScripts(client);
    return use({ bullmq, queue, client, persist });
  }

  const patience = (): number => (signal?.aborted ? ABORTED_TIMEOUT_MS : redisTimeout);
  try {
    return await unlessSilent(connectAndUse(), () => ping(queue), patience);
  } catch (error) {
    if (!(error instanceof Silence)) throw error;
    signal?.throwIfAborted();
    throw unreachable(runner, error, '. To wait longer, raise the option redisTimeout.');
  } finally {
    await backend.close(true);
  }
}

/** Options for a connection that holds its commands while Redis is away. A client stays as it is. */
export function patient(connection: BullMQ.ConnectionOptions): BullMQ.ConnectionOptions {
  if (!isRecord(connection)) return connection;
  return {
    // BullMQ's pauses grow to 20 s, in which a run would not see that Redis is back.
    retryStrategy: () => RETRY_MS,
    ...connection,
    maxRetriesPerRequest: null,
    enableOfflineQueue: true,
  };
}

/** Resolves once Redis answers on the connection of a queue or a worker. */
export async function ping(owner: BullMQ.Queue | BullMQ.Worker): Promise<void> {
  const client = await owner.getBackend().client;
  await client.hexists(owner.toKey('meta'), 'version');
}

/** A host with several addresses gives an AggregateError, which has no message. */
export function reasonOf(error: Error): string | undefined {
  return error.message || (error as { code?: string }).code;
}

async function importPeers(runner: string, connection: unknown): Promise<typeof BullMQ> {
  const bullmq = await importPeer(runner, PEERS, () => import('bullmq'));
  if (!bullmq.Queue.prototype.getBackend) {
    throw new Error(
      `${runner}: needs bullmq 6 or later, but found an older one. Run: npm install bullmq@6`,
    );
  }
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

function isReconnecting({ status }: BullMQ.IRedisClient): boolean {
  return status !== 'ready' && status !== 'end';
}

function unreachable(runner: string, cause: Error, advice = ''): Error {
  return new Error(`${runner}: cannot reach Redis: ${reasonOf(cause)}${advice}`, { cause });
}
