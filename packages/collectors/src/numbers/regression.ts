import { checkSynchronous } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { wirePair } from '@foldwise/core/internal';
import {
  addPoint,
  type Comoment,
  covarianceOf,
  emptyComoment,
  mergeComoments,
} from './comoment.js';
import { type Numeric, skip } from './numeric.js';

/** The result of `regression`. Below two points, all but the count are `undefined`. */
export interface Regression {
  /** How many points have both values. */
  count: number;
  /** The line's slope, or `undefined` if x never varies. */
  slope: number | undefined;
  /** The line's y where x is 0, or `undefined` if x never varies. */
  intercept: number | undefined;
  /** The sample covariance, which divides by `count - 1`. */
  covariance: number | undefined;
  /** Pearson's r, from -1 to 1, or `undefined` if x or y never varies. */
  correlation: number | undefined;
}

type Fit = Record<'xx' | 'xy' | 'yy', Comoment>;

/**
 * The least-squares line through the points `(x(item), y(item))`, with their covariance and
 * correlation, in constant memory.
 *
 * It skips a point with a `null` or `undefined`. The figures may differ between splits, by rounding.
 *
 * @example
 * collect([[1, 3], [2, 5], [3, 7]], regression(([x]) => x, ([, y]) => y));
 * // => { count: 3, slope: 2, intercept: 1, covariance: 2, correlation: 1 }
 */
export function regression<T>(
  x: (item: T) => Numeric,
  y: (item: T) => Numeric,
): CallableCollector<T, Regression> {
  checkSynchronous('regression', 'x', x);
  checkSynchronous('regression', 'y', y);
  return Collector.of({
    supplier: (): Fit => ({ xx: emptyComoment(), xy: emptyComoment(), yy: emptyComoment() }),
    accumulator: wirePair(x, y, addToFit),
    combiner: (left, right) => ({
      xx: mergeComoments(left.xx, right.xx),
      xy: mergeComoments(left.xy, right.xy),
      yy: mergeComoments(left.yy, right.yy),
    }),
    finisher: regressionOf,
  });
}

function addToFit(fit: Fit, x: Numeric, y: Numeric): Fit {
  const hasX = typeof x === 'number' || skip('regression', 'number', x);
  const hasY = typeof y === 'number' || skip('regression', 'number', y);
  if (hasX && hasY) {
    addPoint(fit.xx, x as number, x as number);
    addPoint(fit.xy, x as number, y as number);
    addPoint(fit.yy, y as number, y as number);
  }
  return fit;
}

function regressionOf({ xx, xy, yy }: Fit): Regression {
  const hasLine = xy.count > 1 && xx.products !== 0;
  const slope = xy.products / xx.products;
  const correlation = slope * Math.sqrt(xx.products / yy.products);
  return {
    count: xy.count,
    slope: hasLine ? slope : undefined,
    intercept: hasLine
      ? xy.originY - slope * xy.originX + (xy.meanY - slope * xy.meanX)
      : undefined,
    covariance: covarianceOf(xy),
    correlation: hasLine && yy.products !== 0 ? Math.max(-1, Math.min(1, correlation)) : undefined,
  };
}
