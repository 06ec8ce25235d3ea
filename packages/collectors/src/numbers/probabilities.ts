// From the probabilities that a user gives to their quantiles, exact or approximate.

import { badArgument, badNumber } from '@foldwise/checks';
import { ranksOf } from './order-statistics.js';

/** One probability gives one quantile, and an array gives an array. */
export type Probabilities = number | readonly number[];

/** A copy of `ps`, each of which is from 0 to 1. */
export function checkedProbabilities(factory: string, ps: Probabilities): Probabilities {
  function checked(name: string, p: unknown): number {
    if (typeof p === 'number' && p >= 0 && p <= 1) return p;
    throw badNumber(factory, name, 'a number from 0 to 1', p);
  }
  if (typeof ps === 'number') return checked('ps', ps);
  if (Array.isArray(ps)) return Array.from(ps, (p) => checked('each of ps', p));
  throw badArgument(factory, 'ps', 'an array of numbers, or one number', ps);
}

export function exactQuantiles(
  values: number[] | Float64Array,
  ps: Probabilities,
): number | number[] | undefined {
  if (values.length === 0) return undefined;
  return quantilesOf(values.length, values.includes(NaN) ? () => NaN : ranksOf(values), ps);
}

/** The quantiles of `count` values, of which `valueAt` gives the one of any rank from 0. */
export function quantilesOf(
  count: number,
  valueAt: (rank: number) => number,
  ps: Probabilities,
): number | number[] {
  const quantile = (p: number): number => interpolate(valueAt, positionOf(p, count - 1));
  return typeof ps === 'number' ? quantile(ps) : ps.map(quantile);
}

/**
 * The double 0.55 stands for 55/100, but times 100 it is a little over 55. That little would bring
 * in the next value, which may be huge. So a `p` that stands for a whole rank gets exactly that.
 */
function positionOf(p: number, lastRank: number): number {
  const rank = Math.round(p * lastRank);
  return rank / lastRank === p ? rank : p * lastRank;
}

function interpolate(valueAt: (rank: number) => number, position: number): number {
  const fraction = position % 1;
  const below = valueAt(Math.floor(position));
  const above = fraction === 0 ? below : valueAt(Math.ceil(position));
  if (below === above) return below;
  return Number.isFinite(above - below)
    ? below + (above - below) * fraction
    : below * (1 - fraction) + above * fraction;
}
