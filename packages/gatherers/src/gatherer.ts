import { checkIterable, type Given } from '@foldwise/checks';
import type { Codec } from '@foldwise/core';
import { adoptGatherer, type GathererDescription, membersOf } from './description.js';

/**
 * A step with a memory, which turns items of type `T` into outputs of type `U` and keeps a state of
 * type `A`. Any object or class may implement it.
 */
export interface Gatherer<in T, A, out U> {
  /** A fresh state. All mutable state lives in it, so that the gatherer is reusable. */
  readonly initializer: () => A;
  /**
   * Takes in one item, calls `push` for each output, and returns the state. `push` returns `false`
   * once no more is wanted, and drops what it is given after that. Do not keep it for later.
   */
  readonly integrator: (state: A, item: T, push: (output: U) => boolean) => Given<A>;
  /** Pushes what is left at the end of the input, also after `isDone`. Leaves the state as it was. */
  readonly finisher?: ((state: A, push: (output: U) => boolean) => void) | undefined;
  /** True once it wants no more items. */
  readonly isDone?: ((state: A) => boolean) | undefined;
  /** Needed only where the state is not plain data and must be saved. */
  readonly codec?: Codec<A> | undefined;
}

/** A gatherer `g` for which `g(items)` is a lazy iterable of its outputs. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the state's type is erased here
export interface CallableGatherer<in T, out U> extends Gatherer<T, any, U> {
  // As with collectors, being callable is what lets the item's type flow inwards.
  /** The outputs for the items of `source`, which is read only as they are asked for. */
  (source: Iterable<T>): Iterable<U>;
}

/** Builds gatherers of your own. */
export const Gatherer = {
  /**
   * A callable gatherer from its members, which may use `this`.
   *
   * The members of the result are own, enumerable and bound, so a spread changes a gatherer:
   * `Gatherer.of({ ...windowFixed(3), finisher: undefined })` drops a short last window.
   *
   * @param spec - An `initializer` and an `integrator`, with a `finisher`, `isDone` and a `codec`
   * where they are needed.
   * @returns A gatherer, for `gathering`, for a stream's `gather`, or to call on an iterable.
   *
   * @example
   * const records = Gatherer.of({
   *   initializer: () => -Infinity,
   *   integrator(best, score: number, push: (record: number) => boolean) {
   *     if (score > best) push(score);
   *     return Math.max(best, score);
   *   },
   * });
   * [...records([3, 1, 4, 1, 5])]; // => [3, 4, 5]
   *
   * @see gathering
   * @see stream
   */
  of,
};

function of<T, A, U>(spec: Gatherer<T, A, U>): CallableGatherer<T, U> {
  return publishGatherer(adoptGatherer('Gatherer.of', spec, 'the argument'));
}

/** The callable gatherer that a user gets for a description. */
export function publishGatherer<T, A, U>(
  description: GathererDescription<A, U>,
): CallableGatherer<T, U> {
  const members: Gatherer<T, A, U> = membersOf(description);
  const gatherer = (source: Iterable<T>): Iterable<U> => {
    checkIterable('Gatherer', source, 'streamAsync(source).gather(g)');
    return { [Symbol.iterator]: () => outputsOf(members, source) };
  };
  return Object.assign(gatherer, members);
}

function* outputsOf<T, A, U>(
  gatherer: Gatherer<T, A, U>,
  source: Iterable<T>,
): IterableIterator<U> {
  const { initializer, integrator, finisher, isDone } = gatherer;
  const outputs: U[] = [];
  const push = (output: U): boolean => outputs.push(output) > 0;
  let state = initializer();
  if (isDone?.(state)) source[Symbol.iterator]().return?.();
  else {
    for (const item of source) {
      state = integrator(state, item, push);
      if (isDone?.(state)) break;
      if (outputs.length > 0) yield* outputs.splice(0);
    }
  }
  finisher?.(state, push);
  yield* outputs;
}
