import { badArgument, badNumber, isObject } from '@foldwise/checks';
import type { ConnectionOptions } from 'bullmq';

/** The queue that a caller and its workers share, and how to reach it. */
export interface Target {
  readonly connection: ConnectionOptions;
  readonly queue: string;
  readonly prefix: string | undefined;
  /** The milliseconds for which Redis may give no answer. */
  readonly redisTimeout: number;
}

export function checkTarget(runner: string, target: Target): void {
  const { connection, queue, prefix, redisTimeout } = target;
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
  if (!Number.isSafeInteger(redisTimeout) || redisTimeout < 1) {
    throw badNumber(runner, 'redisTimeout', 'a whole number of milliseconds, from 1', redisTimeout);
  }
}
