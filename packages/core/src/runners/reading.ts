import { hasMethod } from '@foldwise/checks';
import type { Reader } from './reader.js';

/** How long a source that never waits may keep timers, and so an abort, from running. */
const TURN_MS = 20;

/**
 * One run's reading of a source, which can pause, and must end in `close` or `abandon`. An abort
 * closes the source at once, and nothing waits for a read that may never end.
 */
export class Reading<T> {
  readonly #reader: Reader<T>;
  readonly #signal: AbortSignal | undefined;
  readonly #readsPerClockCheck: number;
  #isAborted: boolean;
  /** Cuts the current wait short. */
  #wake = (): void => {};
  #abandoned: Promise<void> | undefined;
  #count = 0;
  #turnEnd = Date.now() + TURN_MS;

  constructor(reader: Reader<T>, signal: AbortSignal | undefined, readsPerClockCheck = 256) {
    this.#readsPerClockCheck = readsPerClockCheck;
    this.#reader = reader;
    this.#signal = signal;
    this.#isAborted = signal?.aborted ?? false;
    signal?.addEventListener('abort', this.#onAbort);
  }

  /** Gives items to `take` until it returns `false`, or the source ends. An abort rejects. */
  readWhile(take: (item: T) => boolean): Promise<void> {
    return this.#unlessAborted(this.#read(take));
  }

  /** Closes the source, and rejects if that fails. An abort ends the wait for it. */
  async close(): Promise<void> {
    if (this.#isAborted) return this.abandon();
    try {
      await this.#unlessAborted(this.#reader.close());
    } finally {
      this.#signal?.removeEventListener('abort', this.#onAbort);
    }
  }

  /** Closes the source of a run that has failed. It never rejects. */
  abandon(): Promise<void> {
    return (this.#abandoned ??= this.#closeQuietly());
  }

  throwIfAborted(): void {
    this.#signal?.throwIfAborted();
  }

  readonly #onAbort = (): void => {
    this.#isAborted = true;
    this.#wake();
    // The source itself may be the one that aborts, and a running generator cannot be closed.
    queueMicrotask(() => void this.abandon());
  };

  async #read(take: (item: T) => boolean): Promise<void> {
    const reader = this.#reader;
    for (let wantsMore = true; wantsMore && !this.#isAborted;) {
      let next;
      try {
        next = reader.isAsync ? await reader.next() : (reader.next() as IteratorResult<T>);
      } catch (error) {
        reader.ended();
        throw error;
      }
      if (next.done) return reader.ended();
      // As in `for await`, the promises of a sync source stand for their values.
      const item = !reader.isAsync && hasMethod(next.value, 'then') ? await next.value : next.value;
      if (!this.#isAborted) wantsMore = take(item);
      if (
        this.#signal &&
        ++this.#count % this.#readsPerClockCheck === 0 &&
        Date.now() > this.#turnEnd
      ) {
        await nextTurn();
        this.#turnEnd = Date.now() + TURN_MS;
      }
    }
  }

  /** `Promise.race` with one lasting promise would hold memory for every wait. */
  #unlessAborted(work: Promise<void>): Promise<void> {
    if (!this.#signal) return work;
    return new Promise((resolve, reject) => {
      this.#wake = () => reject(this.#signal?.reason);
      if (this.#isAborted) this.#wake();
      work.then(resolve, reject);
    });
  }

  async #closeQuietly(): Promise<void> {
    if (this.#isAborted) this.#reader.interrupt();
    const closing = this.#reader.closeQuietly();
    // A generator cannot close while a read is pending, so an abort gives it one turn only.
    if (this.#isAborted) await Promise.race([closing, nextTurn()]);
    else await this.#unlessAborted(closing).catch(() => {});
    this.#signal?.removeEventListener('abort', this.#onAbort);
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
