import type { AnyCollector, Collector } from '../collector/collector.js';
import { Merger } from './merger.js';

interface Collected<A> {
  readonly state: A;
  readonly last?: number;
}

export interface Parts<A> {
  readonly count: number;
  /** How many lanes there are, each of which runs one part at a time. */
  readonly concurrency: number;
  readonly signal?: AbortSignal | undefined;
  /** The part that an idle lane starts, or `count` if none is left. By default, the next. */
  readonly pick?: (lane: number) => number;
  /**
   * Collects one part into a fresh state. It must settle soon after `signal` aborts. If it went on
   * into the parts that follow, which `pick` must then leave out, `last` is the last of them.
   */
  readonly runPart: (index: number, signal: AbortSignal, lane: number) => Promise<Collected<A>>;
  /** Called after each state is merged. A throw fails the run. */
  readonly onMerged?: (() => void) | undefined;
}

/** Refuses a collector whose input must not be split. */
export function checkSplittable(runner: string, collector: AnyCollector<never, unknown>): void {
  if (collector.characteristics.has('SEQUENTIAL')) {
    throw new TypeError(
      `${runner}: the collector is SEQUENTIAL, so its input cannot be split. ` +
        'Give it a combiner, or use collect or collectAsync.',
    );
  }
}

/**
 * Runs parts concurrently and merges their states. An early stop cancels the parts that cannot
 * matter. A part's error fails the run, unless the parts before it turn out to finish the run.
 * It settles only when every part that it started has.
 */
export async function runParts<A>(
  collector: Collector<never, A, unknown>,
  { count, concurrency, signal, pick = eachInOrder(), runPart, onMerged }: Parts<A>,
): Promise<{ state: A }> {
  const merger = new Merger(collector);
  const running = new Map<number, AbortController>();
  /** The first part that is not wanted. */
  let end = count;
  /** The error that stands at `end`, if that is what stops the run. */
  let failure: { error: unknown } | undefined;

  function stopAt(index: number, cause?: { error: unknown }): void {
    end = index;
    failure = cause;
    for (const [part, controller] of running) if (part >= end) controller.abort();
  }

  async function work(index: number, lane: number): Promise<void> {
    const controller = new AbortController();
    running.set(index, controller);
    let collected: Collected<A>;
    try {
      collected = await runPart(index, controller.signal, lane);
    } catch (error) {
      if (index < end) stopAt(collector.isDone ? index : 0, { error });
      return;
    } finally {
      running.delete(index);
    }
    if (index >= end) return;
    const { state, last = index } = collected;
    const needless = merger.add(index, last + 1, state);
    if (needless !== undefined && needless <= end) stopAt(needless);
    onMerged?.();
  }

  async function runLane(lane: number): Promise<void> {
    for (let index = pick(lane); index < end; index = pick(lane)) {
      await work(index, lane).catch((error: unknown) => stopAt(0, { error }));
    }
  }

  signal?.throwIfAborted();
  if (collector.isDone?.(merger.state)) stopAt(0);
  const onAbort = (): void => stopAt(0, { error: signal?.reason });
  signal?.addEventListener('abort', onAbort);
  await Promise.all(Array.from({ length: Math.min(concurrency, count) }, (_, i) => runLane(i)));
  signal?.removeEventListener('abort', onAbort);
  if (failure) throw failure.error;
  return { state: merger.state };
}

function eachInOrder(): () => number {
  let next = 0;
  return () => next++;
}
