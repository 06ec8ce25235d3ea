import type { Collector } from '../collector.js';
import type { AnyCollector } from '../types.js';
import { Merger } from './merger.js';

export interface Parts<A> {
  readonly count: number;
  /** How many parts may run at once. */
  readonly concurrency: number;
  readonly signal?: AbortSignal | undefined;
  /** Collects one part into a fresh state. It must settle soon after `signal` aborts. */
  readonly runPart: (index: number, signal: AbortSignal) => Promise<{ state: A }>;
  /** Called after each part is merged. A throw fails the run. */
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
  { count, concurrency, signal, runPart, onMerged }: Parts<A>,
): Promise<{ state: A }> {
  const merger = new Merger(collector);
  const running = new Map<number, AbortController>();
  let next = 0;
  /** The first part that is not wanted. */
  let end = count;
  /** The error that stands at `end`, if that is what stops the run. */
  let failure: { error: unknown } | undefined;

  function stopAt(index: number, cause?: { error: unknown }): void {
    end = index;
    failure = cause;
    for (const [part, controller] of running) if (part >= end) controller.abort();
  }

  async function work(index: number): Promise<void> {
    const controller = new AbortController();
    running.set(index, controller);
    let state: A;
    try {
      ({ state } = await runPart(index, controller.signal));
    } catch (error) {
      if (index < end) stopAt(collector.isDone ? index : 0, { error });
      return;
    } finally {
      running.delete(index);
    }
    if (index >= end) return;
    const needless = merger.add(index, state);
    if (needless !== undefined && needless <= end) stopAt(needless);
    onMerged?.();
  }

  async function lane(): Promise<void> {
    while (next < end) await work(next++).catch((error: unknown) => stopAt(0, { error }));
  }

  signal?.throwIfAborted();
  if (collector.isDone?.(merger.state)) stopAt(0);
  const onAbort = (): void => stopAt(0, { error: signal?.reason });
  signal?.addEventListener('abort', onAbort);
  await Promise.all(Array.from({ length: Math.min(concurrency, count) }, lane));
  signal?.removeEventListener('abort', onAbort);
  if (failure) throw failure.error;
  return { state: merger.state };
}
