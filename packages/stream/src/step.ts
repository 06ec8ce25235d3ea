import { identity } from '@foldwise/checks';
import { flatMapping, type Gatherer } from '@foldwise/collectors';
import { adoptGatherer, gatheredOnce } from '@foldwise/gatherers/internal';
import type { AnyCollector } from '@foldwise/core';
import { adopt } from '@foldwise/core/internal';

/* eslint-disable @typescript-eslint/no-explicit-any -- the steps of a chain differ in their types */
export type Downstream<R> = AnyCollector<any, R>;
export type ErasedGatherer = Gatherer<any, any, unknown>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** One step of a stream, sync or async. */
export interface Step {
  /** Puts the step in front of a collector, which will take at most `demand` items. */
  readonly wrap: <R>(downstream: Downstream<R>, demand: number) => Downstream<R>;
  /** How many items the step may take in, to give out `demand` of them. By default, all. */
  readonly need?: (demand: number) => number;
  /** Whether it may give several items at once, or any at the end of the input. */
  readonly isBursty?: boolean;
}

/** Gives the items of each item, which is an iterable. */
export const FLATTEN: Step = {
  wrap: (downstream) => flatMapping(identity<Iterable<unknown>>, downstream),
};

/** A step's `wrap`, for a gatherer. */
export function wrapOf(gatherer: ErasedGatherer): Step['wrap'] {
  const description = adoptGatherer('gather', gatherer);
  return (downstream) => gatheredOnce(description, adopt('gather', downstream));
}

/** How many items the steps may take in, to give out `demand` of them. */
export function needOf(steps: readonly Step[], demand: number): number {
  return steps.reduceRight((count, { need }) => need?.(count) ?? Infinity, demand);
}

/** One collector for the steps and `downstream`, which will take at most `demand` items. */
export function fuse<R>(
  steps: readonly Step[],
  downstream: Downstream<R>,
  demand: number,
): Downstream<R> {
  for (const step of [...steps].reverse()) {
    downstream = step.wrap(downstream, demand);
    demand = needOf([step], demand);
  }
  return downstream;
}
