// The steps that depend on what came before, and so have no combiner.

import { identity } from '@foldwise/checks';
import { type AnyCollector, Collector } from '@foldwise/core';
import { Groups, SKIP, type Staged, wireStage } from '@foldwise/core/internal';

interface Step<T, V, M> {
  /** What the step remembers at first. */
  readonly memory: () => M;
  readonly read: (item: T) => V;
  /** Updates the memory, and says whether the item goes on. */
  readonly advance: (state: { memory: M }, item: T, value: V) => T | typeof SKIP;
  /** Whether no more items will go on. */
  readonly isOver?: (memory: M) => boolean;
}

export function skipping<T, R>(n: number, downstream: AnyCollector<T, R>): AnyCollector<T, R> {
  return sequential(downstream, {
    memory: () => 0,
    read: identity,
    advance: (state, item) => (state.memory++ < n ? SKIP : item),
  });
}

export function limiting<T, R>(n: number, downstream: AnyCollector<T, R>): AnyCollector<T, R> {
  return sequential(downstream, {
    memory: () => 0,
    read: identity,
    advance: (state, item) => (state.memory++ < n ? item : SKIP),
    isOver: (count) => count >= n,
  });
}

export function takingWhile<T, R>(
  test: (item: T) => boolean,
  downstream: AnyCollector<T, R>,
): AnyCollector<T, R> {
  return sequential<T, R, boolean, boolean>(downstream, {
    memory: () => false,
    read: test,
    advance(state, item, passes) {
      state.memory ||= !passes;
      return state.memory ? SKIP : item;
    },
    isOver: (hasFailed) => hasFailed,
  });
}

export function droppingWhile<T, R>(
  test: (item: T) => boolean,
  downstream: AnyCollector<T, R>,
): AnyCollector<T, R> {
  return sequential<T, R, T, boolean>(downstream, {
    memory: () => false,
    read: identity,
    advance(state, item) {
      state.memory ||= !test(item);
      return state.memory ? item : SKIP;
    },
  });
}

export function distinct<T, R>(
  key: (item: T) => unknown,
  downstream: AnyCollector<T, R>,
): AnyCollector<T, R> {
  return sequential(downstream, {
    memory: () => new Groups<unknown, undefined>('distinct'),
    read: key,
    advance({ memory: seen }, item, itemKey) {
      if (seen.find(itemKey) >= 0) return SKIP;
      seen.add(itemKey, undefined);
      return item;
    },
  });
}

function sequential<T, R, V, M>(
  downstream: AnyCollector<T, R>,
  { memory, read, advance, isOver }: Step<T, V, M>,
): AnyCollector<T, R> {
  const { isDone } = downstream;
  return Collector.of<T, Staged & { memory: M }, R>({
    supplier: () => ({ memory: memory(), inner: downstream.supplier() }),
    accumulator: wireStage<T, V, T, Staged & { memory: M }>(read, advance, downstream),
    finisher: ({ inner }) => downstream.finisher(inner),
    isDone:
      (isOver ?? isDone) && ((state) => Boolean(isOver?.(state.memory) || isDone?.(state.inner))),
  });
}
