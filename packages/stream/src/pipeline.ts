import { checkCount, checkFunction, checkIterable } from '@foldwise/checks';
import { windowFixed } from '@foldwise/collectors';
import { collect } from '@foldwise/core';
import { beginRead, type EndRead } from '@foldwise/core/internal';
import { Chain } from './chain.js';
import { open } from './source.js';
import { Stage } from './stage.js';
import type { Downstream, Step } from './step.js';
import type { Stream } from './stream.js';

/**
 * Starts a lazy chain of steps over an iterable. Each step wraps the final collector, so a stream is
 * one pass that stops as soon as it can.
 *
 * A stream over an array or another collection can be run again and branched. A second run over an
 * iterator, such as a generator, throws.
 *
 * @param source - An array, a generator or any other iterable. It may be endless.
 * @returns A `Stream`, which reads nothing until you end it or loop over it.
 *
 * @example
 * stream([5, 3, 8, 1, 9])
 *   .filter((n) => n > 1)
 *   .sorted()
 *   .limit(2)
 *   .toArray();
 * // => [3, 5]
 *
 * @see streamAsync
 * @see collect
 * @see Gatherer
 */
export function stream<T>(source: Iterable<T>): Stream<T> {
  checkIterable('stream', source, 'streamAsync or collectAsync');
  return new Pipeline<T>(source, []);
}

class Pipeline<T> extends Chain<'sync', T> implements Stream<T> {
  readonly #source: Iterable<unknown>;

  constructor(source: Iterable<unknown>, steps: readonly Step[]) {
    super(steps);
    this.#source = source;
  }

  batch(size: number): Stream<T[]> {
    checkCount('batch', 'size', size, 1);
    return this.gather(windowFixed(Math.min(size, Number.MAX_SAFE_INTEGER)));
  }

  forEach(action: (item: T) => void): void {
    checkFunction('forEach', 'action', action);
    this.map(action).count();
  }

  [Symbol.iterator](): Iterator<T> {
    const outputs = outputsOf<T>(open(this.#source), this.steps);
    outputs.next();
    return outputs;
  }

  protected over<U>(steps: readonly Step[]): Stream<U> {
    return new Pipeline<U>(this.#source, steps);
  }

  protected run<R>(build: () => Downstream<R>): R {
    const collector = build();
    return collect(open(this.#source), collector);
  }
}

/** Its first output is no item. It enters the `try`, so that even an unread source is closed. */
function* outputsOf<T>(source: Iterable<unknown>, steps: readonly Step[]): Iterator<T> {
  const iterator = source[Symbol.iterator]();
  let stage: Stage<T> | undefined;
  let endRead: EndRead | undefined;
  let isAtEnd = false;
  try {
    yield undefined as never;
    stage = new Stage(steps);
    if (!stage.isDone) {
      endRead = beginRead('stream', iterator);
      yield* stage.takeAll({ [Symbol.iterator]: () => iterator });
      isAtEnd = !stage.isDone;
    }
  } finally {
    if (stage && endRead) endRead(stage.count, isAtEnd);
    else iterator.return?.();
  }
  yield* stage.end();
}
