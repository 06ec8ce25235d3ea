import {
  averaging,
  counting,
  median,
  quantiles,
  regression,
  summarizing,
  summing,
  summingBigInt,
} from '../../src/index.js';
import { isPresent, mean, sorted, sum } from '../plain.js';
import { ANYTHING, lawCase, ROWS, score, SCORES } from './case.js';

const CANCELLING = [0.1, 1e100, 1, -1e100, null, 0.7];
const UNBOUNDED = [1, Infinity, undefined, -Infinity, NaN];
const QUARTILES = [0, 0.25, 0.5, 1];
const POINTS = [
  [1, 2],
  [1, 5],
  [4, 2],
  [null, 3],
  [2.5, -7],
  [6, undefined],
];

/** Type 7. With the values and the fractions used here, it is exact. */
function quantilesOf(ps, values) {
  const ascending = sorted(values.filter(isPresent));
  if (ascending.length === 0) return undefined;
  return ps.map((p) => {
    const at = p * (ascending.length - 1);
    const [below, above] = [ascending[Math.floor(at)], ascending[Math.ceil(at)]];
    return ascending.includes(NaN) ? NaN : below + (above - below) * (at % 1);
  });
}

function covariance(xs, ys) {
  if (xs.length < 2) return undefined;
  const [meanX, meanY] = [mean(xs), mean(ys)];
  return xs.reduce((total, x, i) => total + (x - meanX) * (ys[i] - meanY), 0) / (xs.length - 1);
}

function summaryOf(all) {
  const values = all.filter(isPresent);
  const variance = covariance(values, values);
  const extreme = (pick) => (values.length > 0 ? values.reduce((a, b) => pick(a, b)) : undefined);
  return {
    count: values.length,
    sum: sum(values),
    min: extreme(Math.min),
    max: extreme(Math.max),
    mean: mean(values),
    variance,
    stdDev: variance === undefined ? undefined : Math.sqrt(variance),
  };
}

function lineThrough(all) {
  const points = all.filter((point) => point.every(isPresent));
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [xx, xy, yy] = [covariance(xs, xs), covariance(xs, ys), covariance(ys, ys)];
  return {
    count: points.length,
    slope: xx ? xy / xx : undefined,
    intercept: xx ? mean(ys) - (xy / xx) * mean(xs) : undefined,
    covariance: xy,
    correlation: xx && yy ? xy / Math.sqrt(xx * yy) : undefined,
  };
}

/** Exact equality, but for rounding in the fields that are named. */
function rounding(...names) {
  const isClose = (a, b) => Math.abs(a - b) <= 1e-12 * Math.max(1, Math.abs(b));
  return (actual, expected) =>
    Object.keys({ ...actual, ...expected }).every(
      (name) =>
        Object.is(actual[name], expected[name]) ||
        (names.includes(name) && isClose(actual[name], expected[name])),
    );
}

export const NUMBERS = [
  lawCase(
    'counting',
    'any items',
    ANYTHING,
    () => counting(),
    (items) => items.length,
  ),
  lawCase(
    'summing',
    'values',
    ROWS,
    () => summing(score),
    (rows) => sum(rows.map(score)),
  ),
  lawCase('summing', 'terms that cancel', CANCELLING, () => summing(), sum),
  lawCase('summing', 'infinities', UNBOUNDED, () => summing(), sum),
  lawCase(
    'summingBigInt',
    'items',
    [1n, null, 2n ** 70n, -3n, undefined],
    () => summingBigInt(),
    (items) => items.reduce((total, item) => total + (item ?? 0n), 0n),
  ),
  lawCase(
    'summingBigInt',
    'values',
    ROWS,
    () => summingBigInt((row) => BigInt(row.id.length)),
    (rows) => BigInt(rows.length),
  ),
  lawCase(
    'averaging',
    'values',
    ROWS,
    () => averaging(score),
    (rows) => mean(rows.map(score)),
  ),
  lawCase('averaging', 'infinities', UNBOUNDED, () => averaging(), mean),
  lawCase(
    'summarizing',
    'values',
    ROWS,
    () => summarizing(score),
    (rows) => summaryOf(rows.map(score)),
    rounding('variance', 'stdDev'),
  ),
  lawCase(
    'summarizing',
    'items',
    SCORES,
    () => summarizing(),
    summaryOf,
    rounding('variance', 'stdDev'),
  ),
  lawCase(
    'median',
    'of values',
    ROWS,
    () => median(score),
    (rows) => quantilesOf([0.5], rows.map(score))?.[0],
  ),
  lawCase(
    'median',
    'of items',
    SCORES,
    () => median(),
    (items) => quantilesOf([0.5], items)?.[0],
  ),
  lawCase(
    'quantiles',
    'of values',
    ROWS,
    () => quantiles(QUARTILES, score),
    (rows) => quantilesOf(QUARTILES, rows.map(score)),
  ),
  lawCase(
    'quantiles',
    'of items',
    SCORES,
    () => quantiles(QUARTILES),
    (items) => quantilesOf(QUARTILES, items),
  ),
  lawCase(
    'regression',
    'of points',
    POINTS,
    () =>
      regression(
        ([x]) => x,
        ([, y]) => y,
      ),
    lineThrough,
    rounding('slope', 'intercept', 'covariance', 'correlation'),
  ),
];
