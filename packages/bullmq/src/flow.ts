import type { Plan } from '@foldwise/parallel/internal';
import type { FlowJob } from 'bullmq';
import { checkSize, FORMAT, idOf, type Step, toText } from './protocol.js';

export const FAN_IN = 8;

/** A tree of jobs that comes to the state of some neighbouring partitions. */
export interface Flow {
  readonly root: string;
  readonly tree: FlowJob;
  /** By id, each parent before its children. */
  readonly steps: ReadonlyMap<string, Step>;
}

export interface Address {
  readonly queue: string;
  /** The name under which the workers know the job. */
  readonly name: string;
  /** Unique, since BullMQ silently ignores a job whose id it has already. */
  readonly run: string;
}

/** The flow for the partitions from `first` up to, but not including, `last`. */
export function buildFlow(
  { queue, name, run }: Address,
  plan: Plan,
  first: number,
  last: number,
): Flow {
  const root = idOf(run, first, last);
  const steps = new Map<string, Step>();

  function build(start: number, end: number): FlowJob {
    const spans = childSpans(start, end);
    const step: Step = {
      format: FORMAT,
      run,
      root,
      start,
      end,
      children: spans.map((span) => idOf(run, ...span)),
      ...(spans.length === 0 && { partition: partitionAt(plan, start) }),
    };
    const jobId = idOf(run, start, end);
    steps.set(jobId, step);
    return {
      name,
      queueName: queue,
      data: step,
      // A failed job stays until the caller has read its reason, or a worker sweeps it away.
      opts: {
        jobId,
        failParentOnFailure: jobId !== root,
        removeOnComplete: true,
        removeOnFail: false,
      },
      children: spans.map((span) => build(...span)),
    };
  }
  return { root, tree: build(first, last), steps };
}

function partitionAt(plan: Plan, index: number): string {
  const bytes = plan.packPartition(index);
  checkSize(`partitions[${index}]`, bytes, 'Let it say where the data is, and load that in read.');
  return toText(bytes);
}

function childSpans(start: number, end: number): [number, number][] {
  if (end - start === 1) return [];
  let width = 1;
  while (width * FAN_IN < end - start) width *= FAN_IN;
  const spans: [number, number][] = [];
  for (let from = start; from < end; from += width) spans.push([from, Math.min(from + width, end)]);
  return spans;
}
