import { finish, runParts } from '@foldwise/core/internal';
import { inPartition } from '../errors.js';
import type { AnyJob } from '../job.js';
import type { Plan } from '../plan.js';
import type { Threads } from './threads.js';

/** Gives each partition to a thread, merges the states here as they arrive, and finishes. */
export async function runOnThreads(
  threads: Threads,
  { url }: AnyJob,
  plan: Plan,
): Promise<unknown> {
  const { collector, partitions, params, signal } = plan;
  if (partitions.length > 0) await threads.start();
  const { state } = await runParts<unknown>(collector, {
    count: partitions.length,
    concurrency: threads.size,
    signal,
    async runPart(index, cancelled) {
      const task = { runner: threads.runner, url, params, partition: plan.packPartition(index) };
      const bytes = await threads.run(task, cancelled).catch((error: Error) => {
        throw inPartition(error, partitions, index);
      });
      return { state: plan.unpackState(bytes) };
    },
    onMerged: plan.advance,
  });
  return finish(collector, state);
}
