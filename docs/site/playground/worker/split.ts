// Runs a collector in parts, and compares every part and every merge with one pass over its items.

import { Collector } from 'foldwise';
import { format } from '../../format.js';
import { type Analysis, evenCuts, type Plan, type SplitNode } from '../protocol.js';
import type { Run } from './runs.js';

/** Runs of items, as the indexes at their ends: `[0, 2, 5]` is two parts. */
type Bounds = readonly number[];

const WIDTH = 34;
/** Variance and regression may differ between splits in their last digits. */
export const DIGITS_THAT_COUNT = 10;

export function split(run: Omit<Run, 'label'>, plan: Plan): Analysis {
  const { items, isShortened } = run;
  const collector = Collector.of(run.collector);
  if (collector.characteristics.has('SEQUENTIAL')) {
    return { kind: 'unavailable', reason: 'This collector is SEQUENTIAL, so it cannot be split.' };
  }

  function halves(bounds: Bounds): Bounds[] {
    if (bounds.length === 2) return [];
    const middles = { balanced: bounds.length >> 1, left: bounds.length - 2, right: 1 };
    return [bounds.slice(0, middles[plan.order] + 1), bounds.slice(middles[plan.order])];
  }

  /** Built anew on each call, because a combiner may use up both of its states. */
  function stateOf(bounds: Bounds): unknown {
    const [left, right] = halves(bounds);
    if (left) return collector.combiner(stateOf(left), stateOf(right));
    let state: unknown = collector.supplier();
    for (let i = bounds[0]; i < bounds[1] && !collector.isDone?.(state); i++) {
      state = collector.accumulator(state, items[i]);
    }
    return state;
  }

  function nodeOf(bounds: Bounds): SplitNode {
    const [from, to] = [bounds[0], bounds[bounds.length - 1]];
    const resultOf = (parts: Bounds, digits?: number): string =>
      attempt(() => format(collector.finisher(stateOf(parts)), { width: WIDTH, digits }));
    const [result, expected] = [resultOf(bounds), resultOf([from, to])];
    const isClose = resultOf(bounds, DIGITS_THAT_COUNT) === resultOf([from, to], DIGITS_THAT_COUNT);
    let stoppedEarly = false;
    const state = attempt(() => {
      const value = stateOf(bounds);
      stoppedEarly = collector.isDone?.(value) ?? false;
      const plain = collector.codec ? collector.codec.encode(value) : value;
      return format(plain, { width: WIDTH, maxMembers: 12 });
    });
    const verdict = result === expected ? 'same' : isClose ? 'rounding' : 'different';
    const children = halves(bounds).map(nodeOf);
    return { from, to, children, state, stoppedEarly, result, expected, verdict };
  }

  const cuts = (plan.cuts ?? evenCuts(items.length, 3)).filter((cut) => cut < items.length);
  return {
    kind: 'split',
    items: items.map((item) => format(item, { width: Infinity, maxMembers: 8 })),
    isShortened,
    cuts,
    tree: nodeOf([0, ...cuts, items.length]),
  };
}

function attempt(describe: () => string): string {
  try {
    return describe();
  } catch (error) {
    return `throws ${format(error)}`;
  }
}
