// Refuses a Redis server on which a run would hang, or fail with no hint of the cause.

import { show } from '@foldwise/checks';
import type { IRedisClient, Queue } from 'bullmq';

export async function checkServer(
  runner: string,
  queue: Queue,
  client: IRedisClient,
): Promise<void> {
  await checkEviction(runner, client);
  await checkSlots(runner, queue);
}

/** An evicted job would leave its parent waiting for ever. An evicted store is a clear error. */
async function checkEviction(runner: string, client: IRedisClient): Promise<void> {
  // A hosted Redis may forbid INFO.
  const info = await client.info().catch(() => '');
  const policy = /^maxmemory_policy:(allkeys\S*)/m.exec(info)?.[1];
  if (policy) {
    throw new Error(
      `${runner}: Redis has the maxmemory-policy ${policy}, so it may drop jobs. Set it to noeviction.`,
    );
  }
}

/** Tries a command on several of the queue's keys, since a cluster behind a proxy looks like none. */
async function checkSlots(runner: string, queue: Queue): Promise<void> {
  try {
    await queue.getJobState('none');
  } catch (cause) {
    if (!(cause as Error).message.includes('CROSSSLOT')) throw cause;
    throw new Error(
      `${runner}: Redis Cluster needs all the keys of a queue in one slot, but ` +
        `${show(queue.qualifiedName)} has no hash tag. Give the caller a prefix in braces, such ` +
        "as '{foldwise}', and each worker the same one as workerOptions.prefix.",
      { cause },
    );
  }
}
