import { hasMethod } from '@foldwise/checks';
import type { Reader } from './reader.js';
import { waitBriefly } from './wait-briefly.js';

/** How long a source that never waits may keep timers, and so an abort, from running. */
const TURN_MS = 20;

/**
 * One run's reading of a source, which can pause, and must end in `close` or `closeQuietly`.
 *
 * A run is interrupted by an abort, which rejects its waits, or by `leave`, which resolves them.
 * Either way the source is closed, and nothing waits for a read that may never end.
 */
export class Reading<T> {
  /** Called at once when the run is aborted or left. */
  onInterrupt = (): void => {};
  readonly #reader: Reader<T>;
  readonly #signal: AbortSignal | undefined;
  readonly #readsPerClockCheck: number;
  #isInterrupted: boolean;
  #isReading = false;
  /** Whether the item of a pending read comes too late to be used. */
  #isTooLate = false;
  /** Ends the current `wait`. */
  #wake = (): void => {};
  /** Ends the wait for the source to close. */
  #stopClosing = (): void => {};
  #closed: Promise<void> | undefined;
  #reads = 0;
  #turnEnd = Date.now() + TURN_MS;

  constructor(reader: Reader<T>, signal: AbortSignal | undefined, readsPerClockCheck = 256) {
    this.#reader = reader;
    this.#signal = signal;
    this.#readsPerClockCheck = readsPerClockCheck;
    this.#isInterrupted = signal?.aborted ?? false;
    signal?.addEventListener('abort', this.#onAbort);
  }

  /** Whether the run was aborted or left. If so, its source did not really end. */
  get isInterrupted(): boolean {
    return this.#isInterrupted;
  }

  /** Gives items to `take` until it returns `false`, the source ends or the run is interrupted. */
  readWhile(take: (item: T) => boolean): Promise<void> {
    return this.wait(this.#read(take));
  }

  /** Settles as `work` does, unless the run is interrupted first. One wait at a time. */
  wait<V>(work: PromiseLike<V>): Promise<V | undefined> {
    // `Promise.race` with one lasting promise would hold memory for every wait.
    return new Promise((resolve, reject) => {
      this.#wake = () => {
        this.#isTooLate = true;
        if (this.#signal?.aborted) reject(this.#signal.reason);
        else resolve(undefined);
      };
      if (this.#isInterrupted) this.#wake();
      work.then(resolve, reject);
    });
  }

  /** Reads no more. A pending read may still give its item, until the source has closed. */
  leave(): void {
    this.#isInterrupted = true;
    this.onInterrupt();
    if (this.#isReading) this.#closeSoon();
    else this.#wake();
  }

  /** Closes the source, and rejects if that fails. An abort ends the wait for it. */
  close(): Promise<void> {
    return (this.#closed ??= this.#close().finally(() => {
      this.#signal?.removeEventListener('abort', this.#onAbort);
      this.#wake();
    }));
  }

  /** Closes the source of a run that has failed. Neither this nor a later `close` rejects. */
  closeQuietly(): Promise<void> {
    return (this.#closed = this.close().catch(() => {}));
  }

  throwIfAborted(): void {
    this.#signal?.throwIfAborted();
  }

  readonly #onAbort = (): void => {
    this.#isInterrupted = true;
    this.onInterrupt();
    this.#wake();
    this.#stopClosing();
    this.#closeSoon();
  };

  /** The source itself may be the one that interrupts, and a running generator cannot be closed. */
  #closeSoon(): void {
    Promise.resolve()
      .then(() => this.close())
      .catch(() => {});
  }

  async #read(take: (item: T) => boolean): Promise<void> {
    const reader = this.#reader;
    this.#isReading = true;
    try {
      for (let wantsMore = true; wantsMore && !this.#isInterrupted;) {
        let next;
        try {
          next = reader.isAsync ? await reader.next() : (reader.next() as IteratorResult<T>);
        } catch (error) {
          reader.ended();
          // Closing a source may fail its pending read, which is then no fault of the source.
          if (this.#isInterrupted) return;
          throw error;
        }
        if (next.done) return reader.ended();
        // As in `for await`, the promises of a sync source stand for their values.
        const { value } = next;
        const item = !reader.isAsync && hasMethod(value, 'then') ? await value : value;
        if (!this.#isTooLate) wantsMore = take(item);
        if (this.#signal && this.#isTurnOver()) {
          await new Promise((resolve) => setTimeout(resolve));
          this.#turnEnd = Date.now() + TURN_MS;
        }
      }
    } finally {
      this.#isReading = false;
    }
  }

  #isTurnOver(): boolean {
    return ++this.#reads % this.#readsPerClockCheck === 0 && Date.now() > this.#turnEnd;
  }

  async #close(): Promise<void> {
    const reader = this.#reader;
    const isAbort = this.#signal?.aborted ?? false;
    if (this.#isReading || isAbort) reader.interrupt({ isAbort });
    if (isAbort) return waitBriefly(reader.closeQuietly());
    const closing = reader.close();
    // A generator cannot close while a read is pending, so such a read gets one turn to end.
    if (this.#isReading) await waitBriefly(closing);
    if (this.#isReading) return;
    await new Promise((resolve, reject) => {
      this.#stopClosing = () => reject(this.#signal?.reason);
      if (this.#signal?.aborted) this.#stopClosing();
      closing.then(resolve, reject);
    });
  }
}
