// The caller's side of a run: it adds flows, follows them, and removes what is left of them.

import { setTimeout as sleep } from 'node:timers/promises';
import { type ErrorReport, inPartition, type Plan, reviveError } from '@foldwise/parallel/internal';
import { type Address, buildFlow, type Flow } from './flow.js';
import { FlowSender } from './flow-sender.js';
import type { Link } from './link.js';
import { describeSpan, fromText, RUNNER, type Step } from './protocol.js';
import { Store } from './store.js';

// Events can be missed, or trimmed from their stream, and a removed job sends none to wait for.
const POLL_MS = 40;
/** Every so many polls, one also checks that nobody has removed a flow's root. */
const POLLS_PER_ROOT_CHECK = 25;
/** How long to wait for workers to let go of cancelled jobs. A dead one does not. */
const RELEASE_MS = 3000;

interface Pending extends Flow {
  resolve(): void;
  reject(reason: unknown): void;
}

export class Coordinator {
  private readonly store: Store;
  private readonly sender: FlowSender;
  private readonly pending = new Set<Pending>();
  private reported = 0;
  private isOver = false;
  /** What stopped the polling, which fails every flow. */
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly link: Link,
    private readonly address: Address,
    private readonly plan: Plan,
  ) {
    this.store = new Store(link, link.queue, address.run);
    this.sender = new FlowSender(link);
  }

  /** `lease` is how many milliseconds the run stays in Redis with no word from here. */
  async open(lease: number): Promise<void> {
    await this.store.open(this.plan.config, lease);
    this.follow().catch((error: unknown) => {
      this.failure = { error };
      for (const flow of this.pending) flow.reject(error);
    });
  }

  /** The packed state of some neighbouring partitions. However it ends, their jobs are removed. */
  async collect(start: number, end: number, signal: AbortSignal): Promise<Uint8Array> {
    const flow = buildFlow(this.address, this.plan, start, end);
    let leftovers = [...flow.steps.keys()];
    try {
      await this.store.want(flow.root);
      await this.sender.add(flow.tree);
      await this.completionOf(flow, signal);
      leftovers = [flow.root];
      const state = await this.store.stateOf(flow.root, signal);
      if (!state) throw runIsGone();
      return state;
    } finally {
      await this.store.drop(flow.root, [...flow.steps.keys()]);
      await this.link.retry(() => this.remove(leftovers));
    }
  }

  /** Stops following the run. Unlike `close`, it needs no answer from Redis. */
  async leave(): Promise<void> {
    this.isOver = true;
    await this.sender.close();
  }

  async close(): Promise<void> {
    this.isOver = true;
    await this.store.close();
  }

  private completionOf(flow: Flow, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.failure) throw this.failure.error;
    let pending: Pending;
    return new Promise<void>((resolve, reject) => {
      this.pending.add((pending = { ...flow, resolve, reject }));
      signal.addEventListener('abort', reject);
    }).finally(() => this.pending.delete(pending));
  }

  private async follow(): Promise<void> {
    for (let polls = 1; !this.isOver; polls++) {
      await this.poll([...this.pending], polls % POLLS_PER_ROOT_CHECK === 0);
      await sleep(POLL_MS);
    }
  }

  private async poll(flows: Pending[], checksRoots: boolean): Promise<void> {
    // A root saves its state before it goes, so look for the job first and for the state second.
    const { queue, retry } = this.link;
    const roots = flows.map((flow) => flow.root);
    const { states, failed } = await retry(async () => ({
      states: checksRoots ? await Promise.all(roots.map((id) => queue.getJobState(id))) : [],
      failed: await queue.getRanges(['failed'], 0, -1),
    }));
    const status = await this.store.poll(roots);
    if (!status) throw runIsGone();

    for (; this.reported < status.done && this.isWanted(); this.reported++) this.plan.advance();
    for (const [i, flow] of flows.entries()) {
      const steps = failed.filter((id) => flow.steps.has(id));
      if (status.finished.includes(flow.root)) flow.resolve();
      else if (steps.length > 0) flow.reject(await this.causeAmong(steps, flow));
      else if (states[i] === 'unknown') flow.reject(removed(flow.steps.get(flow.root) as Step));
    }
  }

  private isWanted(): boolean {
    return !this.isOver && !this.plan.signal?.aborted;
  }

  /** A parent's reason says only that a child failed, so the narrowest failure is the cause. */
  private async causeAmong(failed: string[], { steps }: Flow): Promise<Error> {
    const [{ id, step }] = failed
      .map((id) => ({ id, step: steps.get(id) as Step }))
      .sort((a, b) => a.step.end - a.step.start - (b.step.end - b.step.start));
    const job = await this.link.retry(() => this.link.queue.getJob(id));
    if (!job) return removed(step);
    const report = (job.data as Step).error;
    const error = report
      ? reviveError(fromText(report) as ErrorReport)
      : new Error(`${RUNNER}: the job for ${describeSpan(step)} failed: ${job.failedReason}`);
    return step.children.length > 0 ? error : inPartition(error, this.plan.partitions, step.start);
  }

  /** One by one, since BullMQ removes nothing from a tree in which any job is active. */
  private async remove(ids: string[]): Promise<void> {
    for (let waited = 0; ; waited += POLL_MS) {
      const counts = await Promise.all(
        ids.map((id) => this.link.queue.remove(id, { removeChildren: false })),
      );
      ids = ids.filter((_, i) => counts[i] === 0);
      if (ids.length === 0 || waited >= RELEASE_MS) return;
      await sleep(POLL_MS);
    }
  }
}

function removed(step: Step): Error {
  return new Error(`${RUNNER}: the job for ${describeSpan(step)} was removed from the queue`);
}

function runIsGone(): Error {
  return new Error(
    `${RUNNER}: the run's states are gone from Redis. It was flushed, it restarted without its ` +
      'data, it evicted them (set maxmemory-policy to noeviction), or this process was blocked ' +
      'for a minute or more (raise redisTimeout).',
  );
}
