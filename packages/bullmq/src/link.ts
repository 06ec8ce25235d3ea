// A connection to Redis that fails soon when Redis is away. BullMQ's own would wait for ever.

import { badArgument, isObject, isRecord } from '@foldwise/checks';
import { importPeer } from '@foldwise/parallel/internal';
import type * as BullMQ from 'bullmq';
import { defineScripts } from './store.js';

const PEERS = 'bullmq ioredis piscina';

/** The seconds for which Redis may leave a command unanswered. A large state takes a while. */
const PATIENCE = { disconnected: 5, connected: 30 };

export interface Target {
  readonly connection: BullMQ.ConnectionOptions;
  readonly queue: string;
  readonly prefix?: string | undefined;
}

export interface Link {
  readonly bullmq: typeof BullMQ;
  readonly queue: BullMQ.Queue;
  readonly client: BullMQ.IRedisClient;
}

export function checkTarget(runner: string, { connection, queue, prefix }: Target): void {
  // BullMQ would take anything else for no options, and connect to the default port.
  if (!isObject(connection) || 'href' in connection || 'then' in connection) {
    const advice = 'Give { host, port }, { url } or a client.';
    throw badArgument(runner, 'connection', 'options or a Redis client', connection, advice);
  }
  if (typeof queue !== 'string' || !/^[^:]+$/.test(queue)) {
    throw badArgument(runner, 'queue', 'a name with no colon', queue);
  }
  if (prefix !== undefined && typeof prefix !== 'string') {
    throw badArgument(runner, 'prefix', 'a string', prefix);
  }
}

/** Connects for as long as `use` takes. A client that was given as the connection stays open. */
export async function withLink<R>(
  runner: string,
  { connection, queue: name, prefix }: Target,
  signal: AbortSignal | undefined,
  use: (link: Link) => Promise<R>,
): Promise<R> {
  const bullmq = await importPeer(runner, PEERS, () => import('bullmq'));
  if (isRecord(connection)) await importPeer(runner, PEERS, () => import('ioredis'));
  signal?.throwIfAborted();

  const queue = new bullmq.Queue(name, { connection, ...(prefix !== undefined && { prefix }) });
  const backend = queue.getBackend();
  let client: BullMQ.IRedisClient | undefined;
  let giveUp: (reason: unknown) => void = () => {};
  const givenUp = new Promise<never>((_, reject) => (giveUp = reject));

  function unreachable(cause: Error): void {
    // A host with several addresses gives an AggregateError, which has no message.
    const reason = cause.message || (cause as { code?: string }).code;
    giveUp(new Error(`${runner}: cannot reach Redis: ${reason}`, { cause }));
  }
  // Once connected, the client mends a short break by itself, and `use` answers for an abort.
  queue.on('error', (error) => client ?? unreachable(error));
  const onAbort = (): unknown => client ?? giveUp(signal?.reason);
  signal?.addEventListener('abort', onAbort);
  const watchdog = watch(() => client, queue.toKey('meta'), unreachable);

  async function connectAndUse(): Promise<R> {
    client = await backend.client;
    await checkEviction(runner, client);
    defineScripts(client);
    return use({ bullmq, queue, client });
  }

  try {
    return await Promise.race([givenUp, connectAndUse()]);
  } finally {
    clearInterval(watchdog);
    signal?.removeEventListener('abort', onAbort);
    await backend.close(true);
  }
}

/** Counts ticks, not time, so that it does not blame Redis for a blocked event loop. */
function watch(
  connected: () => BullMQ.IRedisClient | undefined,
  key: string,
  onSilence: (error: Error) => void,
): NodeJS.Timeout {
  let seconds = 0;
  const answered = (): number => (seconds = 0);
  return setInterval(() => {
    const client = connected();
    const isUp = client?.status === 'ready' || client?.status === 'connect';
    if (++seconds >= (isUp ? PATIENCE.connected : PATIENCE.disconnected)) {
      onSilence(new Error(`no answer for ${seconds} s`));
    }
    if (isUp) client.hexists(key, 'version').then(answered, answered);
  }, 1000);
}

/** An evicted job would leave its parent waiting for ever. An evicted store is a clear error. */
async function checkEviction(runner: string, client: BullMQ.IRedisClient): Promise<void> {
  // A hosted Redis may forbid INFO.
  const info = await client.info().catch(() => '');
  const policy = /^maxmemory_policy:(allkeys\S*)/m.exec(info)?.[1];
  if (policy) {
    throw new Error(
      `${runner}: Redis has the maxmemory-policy ${policy}, so it may drop jobs. Set it to noeviction.`,
    );
  }
}
