import { finish, runParts } from '@foldwise/core/internal';
import { inPartition } from '../errors.js';
import type { AnyJob } from '../job.js';
import type { Plan } from '../plan.js';
import { layoutOf } from '../states.js';
import { Shares } from './shares.js';
import type { Threads } from './threads.js';

/**
 * How long a run keeps a thread for which another run waits. Giving it up costs a state, so each
 * turn is twice as long as the last.
 */
const TURN_MS = { first: 100, longest: 3200 };

/** Gives the partitions to the threads, merges the states here as they arrive, and finishes. */
export async function runOnThreads(threads: Threads, job: AnyJob, plan: Plan): Promise<unknown> {
  const { collector, partitions, brief, signal } = plan;
  const { runner, size } = threads;
  const shares = new Shares(partitions.length, size);
  const layout = layoutOf(collector);
  let turnMs = TURN_MS.first;

  const blame = (index: number) => (error: Error) => {
    throw inPartition(error, partitions, index);
  };

  async function collectOne(index: number, cancelled: AbortSignal): Promise<{ state: unknown }> {
    const work = { runner, brief, partition: plan.packPartition(index) };
    const bytes = await threads.perform(job, work, cancelled).catch(blame(index));
    return { state: plan.unpackState(bytes) };
  }

  /** Folds a partition and its neighbours in the lane's share, so that only one state travels. */
  async function collectMany(
    first: number,
    cancelled: AbortSignal,
    lane: number,
  ): Promise<{ state: unknown; last: number }> {
    const fold = threads.fold(job, { runner, brief, layout }, cancelled);
    let last = first;
    let turnEnd: number | undefined;
    for (;;) {
      await fold.add(plan.packPartition(last)).catch(blame(last));
      cancelled.throwIfAborted();
      if (!shares.hasNeighbour(lane)) break;
      turnEnd ??= performance.now() + turnMs;
      if (threads.isCrowded && performance.now() > turnEnd) {
        turnMs = Math.min(2 * turnMs, TURN_MS.longest);
        break;
      }
      last = shares.take(lane);
      // The last partition of a fold is reported once its state is merged.
      plan.advance();
      cancelled.throwIfAborted();
    }
    const bytes = await fold.end().catch(async (error: Error) => {
      // Only a state of its own shows which partition brought in what cannot travel.
      for (let index = first; index < last; index++) await collectOne(index, cancelled);
      return blame(last)(error);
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
      : { runPart: collectMany, pick: (lane) => shares.take(lane) }),
  });
  return finish(collector, state);
}
