// A sum of doubles with no rounding error, so that any order of adding gives the same bits.
//
// Two cells hold nearly every real sum exactly: the rounded total, and what rounding took from it.
// Only what does not fit in them is spilled to a slower form, in the overflow.

import type { Cells } from '@foldwise/core/internal';
import { fromFixedPoint, toFixedPoint } from './fixed-point.js';
import { productError, sumError } from './rounding.js';

/** The cells of an empty sum. On its own, a state has them first. */
export const NO_SUM: readonly number[] = [0, 0];

/** A sum as it is stored: numbers and bigints that add up to it. */
export type Terms = (number | bigint)[];

interface Spill {
  /** Doubles whose bits do not overlap, smallest first (Shewchuk's expansion). */
  readonly partials: number[];
  /** The sum of the terms that are large enough for `partials` to overflow. All are integers. */
  huge: bigint;
  /** The sum of the infinities and NaNs: 0 while there is none. */
  special: number;
}

const HUGE = 1e270;
const TINY = 1e-270;

export function addTerm(row: Cells, at: number, x: number): Cells {
  const { cells } = row;
  const before = cells[at];
  const high = before + x;
  const error = sumError(before, x, high);
  if (error !== 0) {
    const low = cells[at + 1] + error;
    // An overflow, an infinity or a NaN makes this NaN.
    if (sumError(cells[at + 1], error, low) !== 0) return spillTerm(row, at, x);
    cells[at + 1] = low;
  }
  cells[at] = high;
  return row;
}

export function addTerms(sum: Cells, terms: Terms, at = 0): Cells {
  for (const term of terms) {
    if (typeof term === 'bigint') spillAt(sum, at).huge += term;
    else addTerm(sum, at, term);
  }
  return sum;
}

export function termsOf({ cells, overflow }: Cells, at = 0): Terms {
  const spill = overflow?.[at] as Spill | undefined;
  const terms: Terms = cells[at + 1] === 0 ? [cells[at]] : [cells[at], cells[at + 1]];
  // Most sums need no `filter`, whose result takes the room of many terms.
  if (!spill && cells[at] !== 0) return terms;
  if (spill) terms.push(...spill.partials, spill.huge, spill.special);
  return terms.filter((term) => term !== 0 && term !== 0n);
}

/** The sum, rounded once. */
export function totalOf(sum: Cells): number {
  return sum.overflow?.[0] ? slowQuotient(sum, 1) : sum.cells[0] + sum.cells[1];
}

/** The sum over `count`, rounded once. It is finite wherever the terms are. */
export function quotientOf(sum: Cells, count: number): number {
  if (sum.overflow?.[0]) return slowQuotient(sum, count);
  const { cells } = sum;
  const total = cells[0] + cells[1];
  const lost = sumError(cells[0], cells[1], total);
  const estimate = total / count;
  if (lost === 0) return estimate;

  // What the estimate leaves of the sum. If a double holds that exactly, its share is the correction.
  const product = estimate * count;
  const remainder = total - product - productError(estimate, count, product);
  const rest = remainder + lost;
  const isExact = Math.abs(total) > TINY && sumError(remainder, lost, rest) === 0;
  return isExact ? estimate + rest / count : slowQuotient(sum, count);
}

function slowQuotient(sum: Cells, count: number): number {
  const terms = termsOf(sum);
  const special = terms.find((term) => typeof term === 'number' && !Number.isFinite(term));
  if (special !== undefined) return special as number;
  const units = terms.reduce<bigint>((total, term) => total + toFixedPoint(term), 0n);
  return fromFixedPoint(units, BigInt(count));
}

/** Spills `x`, and the second cell with it, so that the terms to come have room again. */
function spillTerm(row: Cells, at: number, x: number): Cells {
  const spill = spillAt(row, at);
  addToSpill(spill, x);
  addToSpill(spill, row.cells[at + 1]);
  row.cells[at + 1] = 0;
  return row;
}

function spillAt(row: Cells, at: number): Spill {
  return ((row.overflow ??= [])[at] ??= { partials: [], huge: 0n, special: 0 }) as Spill;
}

function addToSpill(spill: Spill, x: number): void {
  if (!Number.isFinite(x)) spill.special += x;
  else if (Math.abs(x) >= HUGE) spill.huge += BigInt(x);
  else if (x !== 0) addPartial(spill.partials, x);
}

function addPartial(partials: number[], x: number): void {
  let length = 0;
  for (const partial of partials) {
    const high = partial + x;
    const error = sumError(partial, x, high);
    if (error !== 0) partials[length++] = error;
    x = high;
  }
  partials[length++] = x;
  while (partials.length > length) partials.pop();
}
