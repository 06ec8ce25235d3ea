// A gatherer in front of a collector: the one mechanism behind `gathering` and a stream's steps.

import { integrated } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import {
  builtIn,
  callSite,
  type Code,
  decodeState,
  type Description,
  encodeState,
} from '@foldwise/core/internal';
import type { GathererDescription } from './description.js';

export interface Gathering<A> {
  gatherer: A;
  downstream: unknown;
  /** Whether either of them is done. */
  isDone: boolean;
}

type Stored = Record<'gatherer' | 'downstream', unknown>;

/** Gives the gatherer's outputs to `downstream` as they come, and ends with `finisher`. */
export function gathered<T, A, U, R>(
  gatherer: GathererDescription<A, U>,
  downstream: Description<U>,
  finisher: (state: Gathering<A>) => R,
): CallableCollector<T, R> {
  const { owner, collector } = gatherer;
  const stateOf = (own: A, inner: unknown): Gathering<A> => ({
    gatherer: own,
    downstream: inner,
    isDone: Boolean(owner.isDone?.(own) || downstream.isDone?.(inner)),
  });

  function accumulator(state: Gathering<A>, item: T): Gathering<A> {
    if (state.isDone) return state;
    const push = (output: U): boolean => {
      if (state.isDone) return false;
      state.downstream = downstream.accumulator(state.downstream, output);
      state.isDone = Boolean(downstream.isDone?.(state.downstream));
      return !state.isDone;
    };
    const before = state.gatherer;
    const after: A = collector
      ? owner.integrator(before, item, push, collector.accumulator)
      : owner.integrator(before, item, push);
    state.gatherer = integrated(before, item, after);
    if (owner.isDone?.(after)) state.isDone = true;
    return state;
  }

  /** Statements that do what `accumulator` does. One `push` serves every item, and every group. */
  function addInCode(code: Code<Description>, state: string, item: string): string {
    const [current, push, output, inner, after] = Array.from({ length: 5 }, code.local);
    code.prepare(`let ${current}; const ${push} = (${output}) => {
      if (${current}.isDone) return false;
      let ${inner} = ${current}.downstream; ${code.add(downstream, inner, output)}
      ${current}.downstream = ${inner};
      return !(${code.isDone(downstream, inner)} && (${current}.isDone = true)); };`);
    const own = `${state}.gatherer`;
    const args = [own, item, push, ...(collector ? [callSite(code, collector)] : [])];
    const isDone = owner.isDone ? `${code.method(owner, 'isDone')}(${after})` : 'false';
    return `if (!${state}.isDone) {
      ${current} = ${state};
      const ${after} = ${code.method(owner, 'integrator')}(${args});
      if (typeof ${after} === 'object' ? ${after} !== ${own} : ${after} === undefined)
        ${code.constant(integrated)}(${own}, ${item}, ${after});
      ${own} = ${after};
      if (${isDone}) ${state}.isDone = true; }`;
  }

  return builtIn({
    shape: {
      factory: 'gathering',
      settings: { finisher: gatherer.finisher !== undefined },
      parts: [gatherer.shape, downstream.shape],
    },
    supplier: () => stateOf(gatherer.initializer(), downstream.supplier()),
    accumulator,
    finisher,
    isDone: (owner.isDone ?? downstream.isDone) && ((state) => state.isDone),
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
    wiring: { add: addInCode },
  });
}
