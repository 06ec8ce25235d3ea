import type { Reading } from '@foldwise/core/internal';
import { type Consumer, Outputs } from './outputs.js';
import type { Step } from './step.js';

/** The outputs of the steps, in arrays of up to `size`, each due `maxWait` ms after its first. */
export async function* batches<T>(
  reading: Reading<unknown>,
  steps: readonly Step[],
  size: number,
  maxWait: number,
): AsyncGenerator<T[]> {
  const batch = new OpenBatch<T>(reading, size, maxWait);
  const outputs = new Outputs<T>(reading, steps, batch);
  // A read that the timer overtakes stays pending, and its item starts the next batch.
  let isReading = false;
  let hasMore = true;
  let failure: { error: unknown } | undefined;

  async function read(): Promise<void> {
    isReading = true;
    try {
      if (!(await outputs.read())) hasMore = false;
      // The generator may have ended already.
      if (reading.isInterrupted) outputs.close();
    } catch (error) {
      [hasMore, failure] = [false, { error }];
    }
    isReading = false;
    batch.wake();
  }

  reading.onInterrupt = () => {
    hasMore = false;
    batch.take();
    batch.wake();
  };

  try {
    while (hasMore || !batch.isEmpty) {
      while (hasMore && !batch.isReady) {
        const woken = batch.waitForWake();
        if (!isReading) void read();
        await woken;
      }
      if (!batch.isEmpty) yield batch.take();
    }
    reading.throwIfAborted();
    if (failure) throw failure.error;
  } finally {
    outputs.close();
  }
}

/** The batch that is being filled, with the timer that its first item starts. */
class OpenBatch<T> implements Consumer<T> {
  wake = (): void => {};
  #items: T[] = [];
  /** Whether the loop is waiting for this batch, and not still busy with the one before. */
  #isAwaited = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #deadline = Infinity;

  constructor(
    private readonly reading: Reading<unknown>,
    private readonly size: number,
    private readonly maxWait: number,
  ) {}

  get isEmpty(): boolean {
    return this.#items.length === 0;
  }

  /** The clock is read too, since a source that never waits keeps the timer from firing. */
  get isReady(): boolean {
    const deadline = this.#deadline;
    return this.#items.length >= this.size || (deadline < Infinity && now() > deadline);
  }

  put(item: T): void {
    if (this.reading.isInterrupted) return;
    if (this.#items.push(item) > 1 || this.maxWait === Infinity) return;
    this.#deadline = now() + this.maxWait;
    this.#timer = setTimeout(() => {
      this.#deadline = -Infinity;
      this.wake();
    }, this.maxWait);
  }

  wantsMore(): boolean {
    return this.#isAwaited && !this.isReady;
  }

  waitForWake(): Promise<void> {
    this.#isAwaited = true;
    return new Promise((resolve) => (this.wake = resolve));
  }

  /** Gives the items, and starts an empty batch. */
  take(): T[] {
    const items = this.#items;
    clearTimeout(this.#timer);
    this.#items = [];
    this.#deadline = Infinity;
    this.#isAwaited = false;
    return items;
  }
}

/** Looked up at each call, so that fake timers replace this clock along with `setTimeout`. */
function now(): number {
  return globalThis.Date.now();
}
