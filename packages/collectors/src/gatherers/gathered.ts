// A gatherer in front of a collector: the one mechanism behind `gathering` and a stream's steps.

import { decodeState, type Description, encodeState, finish, leaf } from '@foldwise/core/internal';
import { type GathererDescription, integrated } from './description.js';

export interface Gathering<A> {
  gatherer: A;
  downstream: unknown;
  /** Whether the downstream is done. */
  isFull: boolean;
}

type Stored = Record<'gatherer' | 'downstream', unknown>;

/** Gives the gatherer's outputs to `downstream` as they come, and ends with `finisher`. */
export function gathered<T, A, U, R>(
  gatherer: GathererDescription<T, A, U>,
  downstream: Description<U>,
  finisher: (state: Gathering<A>) => R,
): Description<T, R> {
  const [isOver, isFull] = [gatherer.isDone, downstream.isDone];
  const isDone =
    (isOver ?? isFull) && ((state: Gathering<A>) => state.isFull || !!isOver?.(state.gatherer));
  const stateOf = (own: A, inner: unknown): Gathering<A> => ({
    gatherer: own,
    downstream: inner,
    isFull: !!isFull?.(inner),
  });

  return leaf({
    shape: {
      factory: 'gathering',
      settings: { finisher: gatherer.finisher !== undefined },
      parts: [gatherer.shape, downstream.shape],
    },
    supplier: () => stateOf(gatherer.initializer(), downstream.supplier()),
    callbacks: [gatherer.integrate, gatherer.callback, downstream.accumulator],
    accumulator(state, item: T, integrate, callback, pass) {
      if (isDone?.(state)) return state;
      const push = (output: U): boolean => {
        if (state.isFull) return false;
        state.downstream = pass(state.downstream, output);
        return !(isFull && (state.isFull = isFull(state.downstream)));
      };
      const before = state.gatherer;
      state.gatherer = integrated(before, item, integrate(before, item, push, callback));
      return state;
    },
    finisher,
    isDone,
    codec: {
      encode: (state): Stored => ({
        gatherer: encodeState(gatherer, state.gatherer),
        downstream: encodeState(downstream, state.downstream),
      }),
      decode: (data) =>
        stateOf(
          decodeState(gatherer, (data as Stored).gatherer) as A,
          decodeState(downstream, (data as Stored).downstream),
        ),
    },
    isPlain: gatherer.isPlain && downstream.isPlain,
  });
}

/** The downstream's result once the gatherer has pushed what is left. It uses up `inner`. */
export function flush<A, U, R>(
  gatherer: GathererDescription<never, A, U>,
  own: A,
  downstream: Description<U, R>,
  inner: unknown,
): R {
  const wantsMore = (): boolean => !downstream.isDone?.(inner);
  const push = (output: U): boolean => {
    if (wantsMore()) inner = downstream.accumulator(inner, output);
    return wantsMore();
  };
  if (wantsMore()) gatherer.finisher?.(own, push);
  return finish(downstream, inner);
}

/** `gathering` for a run whose result is read only once, and which therefore holds no output. */
export function gatheredOnce<T, A, U, R>(
  gatherer: GathererDescription<T, A, U>,
  downstream: Description<U, R>,
): Description<T, R> {
  return gathered(gatherer, downstream, (state) =>
    flush(gatherer, state.gatherer, downstream, state.downstream),
  );
}
