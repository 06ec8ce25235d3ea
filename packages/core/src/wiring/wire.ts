// One accumulator for each kind of wiring: a closure, tagged so that the compiler can do the same.

import { returned } from '@foldwise/checks';
import type { Groups } from '../keys/groups.js';
import type { AnyCollector } from '../types.js';
import { type Owner, SKIP, tagged, wiringOf } from './kinds.js';

type Accumulator<T, A> = (state: A, item: T) => A;
type Downstream<T> = AnyCollector<T, unknown>;

/** The state of a stage: its own fields, beside the state of its downstream. */
export interface Staged {
  inner: unknown;
}

/** Calls the owner's accumulator, which is opaque unless it was wired already. */
export function wireLeaf<T, A>(owner: Owner): Accumulator<T, A> {
  if (wiringOf(owner.accumulator)) return owner.accumulator;
  return tagged({ kind: 'leaf', owner }, (state: A, item: T) =>
    returned('accumulator', state, owner.accumulator(state, item) as A),
  );
}

/** Calls the owner's `isDone`. */
export function wireLeafIsDone<A>(owner: Owner): (state: A) => boolean {
  if (owner.isDone && wiringOf(owner.isDone)) return owner.isDone;
  return tagged({ kind: 'leaf', owner }, (state: A) => owner.isDone?.(state) as boolean);
}

/** Reads two values from the item, and hands both to `add`. */
export function wirePair<T, X, Y, A>(
  first: (item: T) => X,
  second: (item: T) => Y,
  add: (state: A, first: X, second: Y) => A,
): Accumulator<T, A> {
  return tagged({ kind: 'pair', first, second, add }, (state: A, item: T) =>
    add(state, first(item), second(item)),
  );
}

/** The parts of `wireRelate`. */
interface Relation<T, U, A> {
  /** The earlier value that the state holds, or `SKIP`. */
  readonly recall: (state: A) => T | typeof SKIP;
  readonly relate: (earlier: T, item: T) => U;
  /** Takes in an item that had nothing to be related to. */
  readonly start: (state: A, item: T) => A;
  readonly add: (state: A, item: T, outcome: U) => A;
}

/** Calls a function of an earlier value and the item, such as a comparator. */
export function wireRelate<T, U, A>(relation: Relation<T, U, A>): Accumulator<T, A> {
  const { recall, relate, start, add } = relation;
  return tagged({ kind: 'relate', recall, relate, start, add }, (state: A, item: T) => {
    const earlier = recall(state);
    return earlier === SKIP ? start(state, item) : add(state, item, relate(earlier, item));
  });
}

export function wireMap<T, U>(
  map: (item: T) => U,
  downstream: Downstream<U>,
): Accumulator<T, unknown> {
  const { accumulator } = downstream;
  return tagged({ kind: 'map', map, downstream }, (state: unknown, item: T): unknown =>
    accumulator(state, map(item)),
  );
}

export function wireFilter<T>(
  test: (item: T) => unknown,
  downstream: Downstream<T>,
): Accumulator<T, unknown> {
  const { accumulator } = downstream;
  return tagged({ kind: 'filter', test, downstream }, (state: unknown, item: T): unknown =>
    test(item) ? accumulator(state, item) : state,
  );
}

/** A step with a memory: `advance` updates the state, and says what to pass on, or `SKIP`. */
export function wireStage<T, V, U, A extends Staged>(
  read: (item: T) => V,
  advance: (state: A, item: T, value: V) => U | typeof SKIP,
  downstream: Downstream<U>,
): Accumulator<T, A> {
  return tagged({ kind: 'stage', read, advance, downstream }, (state: A, item: T) => {
    const next = advance(state, item, read(item));
    if (next !== SKIP) state.inner = offer(downstream, state.inner, next);
    return state;
  });
}

/** Gives the item to the state of its key's group. A group exists once it has taken an item. */
export function wireGroup<T, K>(
  key: (item: T) => K,
  downstream: Downstream<T>,
): Accumulator<T, Groups<K, unknown>> {
  return tagged({ kind: 'group', key, downstream }, (groups: Groups<K, unknown>, item: T) => {
    const itemKey = key(item);
    const slot = groups.find(itemKey);
    if (slot < 0) groups.add(itemKey, offer(downstream, downstream.supplier(), item));
    else groups.states[slot] = offer(downstream, groups.states[slot], item);
    return groups;
  });
}

/** Gives the item to every branch. */
export function wireTee<T>(branches: readonly Downstream<T>[]): Accumulator<T, unknown[]> {
  return tagged({ kind: 'tee', branches }, (states: unknown[], item: T) => {
    for (let i = 0; i < branches.length; i++) states[i] = offer(branches[i], states[i], item);
    return states;
  });
}

/** Gives the item to the first branch whose test it passes. */
export function wireRoute<T>(
  tests: readonly ((item: T) => unknown)[],
  branches: readonly Downstream<T>[],
): Accumulator<T, unknown[]> {
  return tagged({ kind: 'route', tests, branches }, (states: unknown[], item: T) => {
    const i = tests.findIndex((test) => test(item));
    if (i >= 0) states[i] = offer(branches[i], states[i], item);
    return states;
  });
}

/** Gives a collector the item, unless it is done. */
export function offer<T>(collector: Downstream<T>, state: unknown, item: T): unknown {
  return collector.isDone?.(state) ? state : collector.accumulator(state, item);
}
