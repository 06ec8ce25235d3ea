import { identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import {
  addPoint,
  type Comoment,
  covarianceOf,
  emptyComoment,
  mergeComoments,
} from './comoment.js';
import { addTerm, emptySum, type ExactSum, meanOf, mergeSums, totalOf } from './exact-sum.js';
import { type Numeric, overNumbers } from './numeric.js';

/** The result of `summarizing`. */
export interface Summary {
  /** How many values there are, not counting `null` and `undefined`. */
  count: number;
  /** Their exact sum, rounded once. */
  sum: number;
  /** The least, or `undefined` for none. */
  min: number | undefined;
  /** The greatest, or `undefined` for none. */
  max: number | undefined;
  /** The sum over the count, or `undefined` for none. */
  mean: number | undefined;
  /** The sample variance, which divides by `count - 1`, or `undefined` below two values. */
  variance: number | undefined;
  /** The square root of the variance. */
  stdDev: number | undefined;
}

interface Statistics {
  sum: ExactSum;
  spread: Comoment;
  lowest: number;
  highest: number;
}

/**
 * The count, sum, least, greatest, mean, sample variance and standard deviation of `value(item)`,
 * or of the items, in constant memory.
 *
 * It skips `null` and `undefined`. A `NaN` reaches every figure but the count. Only the variance and
 * the deviation may differ between splits, by rounding.
 *
 * @example
 * collect([2, 4, 6], summarizing());
 * // => { count: 3, sum: 12, min: 2, max: 6, mean: 4, variance: 4, stdDev: 2 }
 */
export function summarizing<T extends Numeric>(): CallableCollector<T, Summary>;
export function summarizing<T>(value: (item: T) => Numeric): CallableCollector<T, Summary>;
export function summarizing<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, Summary> {
  const statistics = Collector.of({
    supplier: (): Statistics => ({
      sum: emptySum(),
      spread: emptyComoment(),
      lowest: Infinity,
      highest: -Infinity,
    }),
    accumulator(state, x: number) {
      addTerm(state.sum, x);
      addPoint(state.spread, x, x);
      state.lowest = Math.min(state.lowest, x);
      state.highest = Math.max(state.highest, x);
      return state;
    },
    combiner: (left, right) => ({
      sum: mergeSums(left.sum, right.sum),
      spread: mergeComoments(left.spread, right.spread),
      lowest: Math.min(left.lowest, right.lowest),
      highest: Math.max(left.highest, right.highest),
    }),
    finisher: summaryOf,
  });
  return overNumbers('summarizing', value, statistics);
}

function summaryOf({ sum, spread, lowest, highest }: Statistics): Summary {
  const count = sum.terms;
  const variance = covarianceOf(spread);
  return {
    count,
    sum: totalOf(sum),
    min: count === 0 ? undefined : lowest,
    max: count === 0 ? undefined : highest,
    mean: meanOf(sum),
    variance,
    stdDev: variance === undefined ? undefined : Math.sqrt(variance),
  };
}
