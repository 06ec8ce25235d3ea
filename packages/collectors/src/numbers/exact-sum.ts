// A sum of doubles with no rounding error, so that any order of adding gives the same bits.
//
// Two doubles hold nearly every real sum exactly: the rounded total, and what rounding took from
// it. Only what does not fit in them is spilled to a slower form.

import { fromFixedPoint, toFixedPoint } from './fixed-point.js';

/** Its value is `high + low` and all of `spill`, added exactly. */
export interface ExactSum {
  /** How many numbers were added. */
  terms: number;
  high: number;
  low: number;
  spill: Spill | undefined;
}

interface Spill {
  /** Doubles whose bits do not overlap, smallest first (Shewchuk's expansion). */
  readonly partials: number[];
  /** In fixed point, the terms that are large enough for `partials` to overflow. */
  huge: bigint;
  /** The sum of the infinities and NaNs: 0 while there is none. */
  special: number;
}

const HUGE = 1e270;

export function emptySum(): ExactSum {
  return { terms: 0, high: 0, low: 0, spill: undefined };
}

export function addTerm(sum: ExactSum, x: number): ExactSum {
  sum.terms++;
  const high = sum.high + x;
  const error = roundingError(sum.high, x, high);
  const low = sum.low + error;
  // An overflow, an infinity or a NaN makes this NaN.
  if (roundingError(sum.low, error, low) !== 0) return spillTerm(sum, x);
  sum.high = high;
  sum.low = low;
  return sum;
}

export function mergeSums(left: ExactSum, { terms, high, low, spill }: ExactSum): ExactSum {
  const total = left.terms + terms;
  addTerm(addTerm(left, high), low);
  if (spill) {
    const into = spillOf(left);
    for (const partial of spill.partials) addToSpill(into, partial);
    into.huge += spill.huge;
    into.special += spill.special;
  }
  left.terms = total;
  return left;
}

/** The sum, rounded once. */
export function totalOf(sum: ExactSum): number {
  if (!sum.spill) return sum.high + sum.low;
  return sum.spill.special === 0 ? fromFixedPoint(finitePart(sum)) : sum.spill.special;
}

/** The total over the count. It is finite wherever the terms are, even if their total is not. */
export function meanOf(sum: ExactSum): number | undefined {
  if (sum.terms === 0) return undefined;
  const total = totalOf(sum);
  if (Number.isFinite(total) || (sum.spill && sum.spill.special !== 0)) return total / sum.terms;
  return fromFixedPoint(finitePart(sum) / BigInt(sum.terms));
}

/** What `sum`, which is `a + b` rounded, lacks (Knuth's TwoSum). */
function roundingError(a: number, b: number, sum: number): number {
  const roundedB = sum - a;
  return a - (sum - roundedB) + (b - roundedB);
}

/** Spills `x`, and `low` with it, so that the terms to come have room again. */
function spillTerm(sum: ExactSum, x: number): ExactSum {
  addToSpill(spillOf(sum), x);
  addToSpill(spillOf(sum), sum.low);
  sum.low = 0;
  return sum;
}

function spillOf(sum: ExactSum): Spill {
  return (sum.spill ??= { partials: [], huge: 0n, special: 0 });
}

function addToSpill(spill: Spill, x: number): void {
  if (!Number.isFinite(x)) spill.special += x;
  else if (Math.abs(x) >= HUGE) spill.huge += toFixedPoint(x);
  else if (x !== 0) addPartial(spill.partials, x);
}

function addPartial(partials: number[], x: number): void {
  let length = 0;
  for (const partial of partials) {
    const high = partial + x;
    const error = roundingError(partial, x, high);
    if (error !== 0) partials[length++] = error;
    x = high;
  }
  partials[length++] = x;
  while (partials.length > length) partials.pop();
}

function finitePart({ high, low, spill }: ExactSum): bigint {
  const doubles = [high, low].concat(spill?.partials ?? []);
  return doubles.reduce((total, x) => total + toFixedPoint(x), spill?.huge ?? 0n);
}
