// The steps that depend on what came before, and so have no combiner.

import type { AnyCollector } from '@foldwise/core';
import { identity } from '@foldwise/checks';
import { adopt, KeyTable, leaf, publish } from '@foldwise/core/internal';

const SKIP = Symbol('skip');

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
    memory: () => new KeyTable<unknown>('distinct'),
    read: key,
    advance({ memory: seen }, item, itemKey) {
      const { length } = seen.keys;
      return seen.slotOf(itemKey) < length ? SKIP : item;
    },
  });
}

function sequential<T, R, V, M>(
  downstream: AnyCollector<T, R>,
  { memory, read, advance, isOver }: Step<T, V, M>,
): AnyCollector<T, R> {
  const inner = adopt('stream', downstream);
  const { isDone } = inner;
  return publish(
    leaf({
      shape: { factory: 'custom' },
      supplier: () => ({ memory: memory(), inner: inner.supplier() as unknown }),
      callbacks: [read, advance, inner.accumulator],
      accumulator(state, item: T, read, advance, pass) {
        const next = advance(state, item, read(item));
        if (next !== SKIP && !isDone?.(state.inner)) state.inner = pass(state.inner, next);
        return state;
      },
      finisher: (state) => inner.finisher(state.inner),
      isDone:
        (isOver ?? isDone) && ((state) => Boolean(isOver?.(state.memory) || isDone?.(state.inner))),
    }),
  );
}
