import { checkFunction, checkOptions, checkSignal } from '@foldwise/checks';
import type { Source } from '@foldwise/core';
import { adopt, collectReader, type Reader, Reading } from '@foldwise/core/internal';
import type { AsyncStream } from './async-stream.js';
import { Chain } from './chain.js';
import { openerOf } from './source.js';
import { Stage } from './stage.js';
import type { Downstream, Step } from './step.js';

/**
 * Starts a lazy chain of steps over an async source. It has the steps of `stream`, ends that give
 * promises, and works with `for await`.
 *
 * An item is read only when it is needed, so a slow consumer holds the source back. The source is
 * closed once, on an early stop, a `break`, an error or an abort. Only `forEach` awaits its callback.
 *
 * @param source - An async or sync iterable, a Node stream or a web `ReadableStream`. It may be
 * endless. A second run over an iterator or a stream is an error.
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

  async forEach(action: (item: T) => unknown): Promise<void> {
    checkFunction('forEach', 'action', action);
    // An async generator awaits what it yields, and here that is the action's result.
    for await (const result of this.map(action)) void result;
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    const { open, signal } = this.#input;
    const outputs = outputsOf<T>(new Reading(open(), signal), this.steps);
    void outputs.next();
    return outputs;
  }

  protected over<U>(steps: readonly Step[]): AsyncStream<U> {
    return new AsyncPipeline<U>(this.#input, steps);
  }

  protected async run<R>(build: () => Downstream<R>): Promise<R> {
    const { open, signal } = this.#input;
    return collectReader(open(), () => ({ collector: adopt('streamAsync', build()), signal }));
  }
}

/** Its first output is no item. It enters the `try`, so that even an unread source is closed. */
async function* outputsOf<T>(reading: Reading<unknown>, steps: readonly Step[]): AsyncGenerator<T> {
  try {
    yield undefined as never;
    const stage = new Stage<T>(steps);
    for (let isOver = false; !isOver;) {
      let outputs = await readOutputs(reading, stage);
      if (!outputs) {
        await reading.close();
        reading.throwIfAborted();
        [outputs, isOver] = [stage.end(), true];
      }
      for (const output of outputs) {
        yield output;
        reading.throwIfAborted();
      }
    }
  } catch (error) {
    await reading.abandon();
    throw error;
  } finally {
    await reading.close();
  }
}

/** Reads as far as the next item that has outputs. It gives none if no more will be read. */
async function readOutputs<T>(
  reading: Reading<unknown>,
  stage: Stage<T>,
): Promise<Iterable<T> | undefined> {
  let outputs: Iterable<T> | undefined;
  if (!stage.isDone) {
    await reading.readWhile((item) => !(outputs = stage.take(item)) && !stage.isDone);
  }
  return outputs;
}
