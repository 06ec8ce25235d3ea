import { badNumber, checkCount, checkFunction, checkOptions, checkSignal } from '@foldwise/checks';
import type { Source } from '@foldwise/core';
import { adopt, closingIterator, collectReader, Reader, Reading } from '@foldwise/core/internal';
import type { AsyncStream } from './async-stream.js';
import { batches } from './batches.js';
import { Chain } from './chain.js';
import { oneByOne } from './one-by-one.js';
import { openerOf } from './source.js';
import type { Downstream, Step } from './step.js';

/**
 * Starts a lazy chain of steps over an async source. It has the steps of `stream`. Its results come
 * as promises, or from a `for await` loop.
 *
 * An item is read only when it is needed, so a slow consumer holds the source back. The source is
 * closed once, on an early stop, a `break`, an error or an abort, also while a read is pending.
 * Only `forEach` awaits its callback.
 *
 * @param source - An async or sync iterable, a Node stream or a web `ReadableStream`. It may be
 * endless. A second stream over the same iterator, Node stream or web stream is an error.
 * @param options - `signal` aborts a run, which then rejects with the signal's reason.
 * @returns An `AsyncStream`, which reads nothing until you end it or loop over it.
 *
 * @example
 * async function* ids() {
 *   for (let id = 1; ; id++) yield id;
 * }
 * await streamAsync(ids()).gather(windowFixed(3)).limit(2).toArray();
 * // => [[1, 2, 3], [4, 5, 6]]
 *
 * @see stream
 * @see collectAsync
 * @see windowFixed
 */
export function streamAsync<T>(
  source: Source<T>,
  options: { signal?: AbortSignal | undefined } = {},
): AsyncStream<T> {
  checkOptions('streamAsync', options, ['signal']);
  checkSignal('streamAsync', options.signal);
  return new AsyncPipeline<T>({ open: openerOf(source), signal: options.signal }, []);
}

interface Input {
  readonly open: () => Reader<unknown>;
  readonly signal: AbortSignal | undefined;
}

class AsyncPipeline<T> extends Chain<'async', T> implements AsyncStream<T> {
  readonly #input: Input;

  constructor(input: Input, steps: readonly Step[]) {
    super(steps);
    this.#input = input;
  }

  batch(size: number, options: { maxWait?: number | undefined } = {}): AsyncStream<T[]> {
    checkCount('batch', 'size', size, 1);
    checkOptions('batch', options, ['maxWait']);
    const { maxWait = Infinity } = options;
    checkWait(maxWait);
    // A step is only called when an item comes. So the batches are the source of a new chain.
    const open = (): Reader<T[]> => {
      const iterator = this.#iterate((reading) => batches<T>(reading, this.steps, size, maxWait));
      return new Reader('streamAsync', iterator);
    };
    return new AsyncPipeline<T[]>({ open, signal: this.#input.signal }, []);
  }

  async forEach(action: (item: T) => unknown): Promise<void> {
    checkFunction('forEach', 'action', action);
    // A loop awaits each output that is a promise, and here that is the action's result.
    for await (const result of this.map(action)) void result;
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return this.#iterate((reading) => oneByOne<T>(reading, this.steps));
  }

  protected over<U>(steps: readonly Step[]): AsyncStream<U> {
    return new AsyncPipeline<U>(this.#input, steps);
  }

  protected async run<R>(build: () => Downstream<R>): Promise<R> {
    const { open, signal } = this.#input;
    return collectReader(open(), () => ({ collector: adopt('streamAsync', build()), signal }));
  }

  #iterate<U>(read: (reading: Reading<unknown>) => AsyncGenerator<U>): AsyncIterableIterator<U> {
    const reading = new Reading(this.#input.open(), this.#input.signal);
    return closingIterator(reading, read(reading));
  }
}

/** A timer cannot wait longer: it would fire at once. */
const LONGEST_WAIT = 0x7fffffff;

function checkWait(maxWait: unknown): void {
  const isWait = typeof maxWait === 'number' && maxWait >= 0 && maxWait <= LONGEST_WAIT;
  if (isWait || maxWait === Infinity) return;
  throw badNumber('batch', 'maxWait', `milliseconds from 0 to ${LONGEST_WAIT}`, maxWait);
}
