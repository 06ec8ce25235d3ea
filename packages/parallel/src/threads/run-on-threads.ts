import { finish, runParts } from '@foldwise/core/internal';
import { inPartition } from '../errors.js';
import type { AnyJob } from '../job.js';
import type { Plan } from '../plan.js';
import { layoutOf } from '../states.js';
import { copyEnvironment } from './environment.js';
import type { Threads } from './threads.js';
import { WorkStealing } from './work-stealing.js';

/**
 * How long a run keeps a thread for which another run waits. Giving it up costs a state, so each
 * time slice is twice as long as the last.
 */
const TIME_SLICE_MS = { first: 100, longest: 3200 };

/** Gives the partitions to the threads, merges the states here as they arrive, and finishes. */
export async function runOnThreads(threads: Threads, job: AnyJob, plan: Plan): Promise<unknown> {
  const { collector, partitions, config, signal } = plan;
  const { runner, size } = threads;
  const run = { runner, config, environment: copyEnvironment() };
  const scheduler = new WorkStealing(partitions.length, size);
  const layout = layoutOf(collector);
  let sliceMs = TIME_SLICE_MS.first;

  const failAt = (index: number) => (error: Error) => {
    throw inPartition(error, partitions, index);
  };

  async function collectOne(index: number, cancelled: AbortSignal): Promise<{ state: unknown }> {
    const work = { ...run, partition: plan.packPartition(index) };
    const bytes = await threads.perform(job, work, cancelled).catch(failAt(index));
    return { state: plan.unpackState(bytes) };
  }

  /** Folds a partition and its neighbours in the lane's share, so that only one state travels. */
  async function collectMany(
    first: number,
    cancelled: AbortSignal,
    lane: number,
  ): Promise<{ state: unknown; last: number }> {
    const fold = threads.fold(job, { ...run, layout }, cancelled);
    let last = first;
    let sliceEnd: number | undefined;
    for (;;) {
      await fold.add(plan.packPartition(last)).catch(failAt(last));
      cancelled.throwIfAborted();
      if (!scheduler.hasNeighbour(lane)) break;
      sliceEnd ??= performance.now() + sliceMs;
      if (threads.hasQueuedTasks && performance.now() > sliceEnd) {
        sliceMs = Math.min(2 * sliceMs, TIME_SLICE_MS.longest);
        break;
      }
      last = scheduler.take(lane);
      // The last partition of a fold is reported once its state is merged.
      plan.advance();
      cancelled.throwIfAborted();
    }
    const bytes = await fold.end().catch(async (error: Error) => {
      // Only a state of its own shows which partition brought in what cannot travel.
      for (let index = first; index < last; index++) await collectOne(index, cancelled);
      return failAt(last)(error);
    });
    return { state: plan.unpackState(bytes), last };
  }

  if (partitions.length > 0) await threads.start();
  const { state } = await runParts<unknown>(collector, {
    count: partitions.length,
    concurrency: size,
    signal,
    onMerged: plan.advance,
    // An early stop needs the first partitions first, and their states at once.
    ...(collector.isDone
      ? { runPart: collectOne }
      : { runPart: collectMany, pick: (lane) => scheduler.take(lane) }),
  });
  return finish(collector, state);
}
