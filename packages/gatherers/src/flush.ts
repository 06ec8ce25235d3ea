import type { CallableCollector } from '@foldwise/core';
import { type Description, finish } from '@foldwise/core/internal';
import type { GathererDescription } from './description.js';
import { gathered } from './gathered.js';

/** The downstream's result once the gatherer has pushed what is left. It uses up `inner`. */
export function flush<A, U, R>(
  gatherer: GathererDescription<A, U>,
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
  gatherer: GathererDescription<A, U>,
  downstream: Description<U, R>,
): CallableCollector<T, R> {
  return gathered(gatherer, downstream, (state) =>
    flush(gatherer, state.gatherer, downstream, state.downstream),
  );
}
