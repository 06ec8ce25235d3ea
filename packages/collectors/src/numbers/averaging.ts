import { identity, type NumberUnlessYouGiveASelector } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type Cells, inCells, rowOf } from '@foldwise/core/internal';
import { addTerm, addTerms, NO_SUM, quotientOf, type Terms, termsOf } from './exact-sum.js';
import { type Numeric, overNumbers } from './numeric.js';

/** The cells of a mean are those of a sum, and then a count. */
export const COUNT = 2;
export const NO_MEAN: readonly number[] = /* @__PURE__ */ NO_SUM.concat(0);

/** A mean as it is stored. */
export interface StoredMean {
  readonly count: number;
  readonly sum: Terms;
}

/**
 * Finds the average of a number from each item.
 *
 * The mean is the exact sum over the count, rounded once. It skips `null` and `undefined`, and
 * throws for any other value that is not a number.
 *
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of the mean, or of `undefined` for no values.
 * @example
 * const reviews = [{ stars: 5 }, { stars: null }, { stars: 4 }];
 * collect(reviews, averaging((review) => review.stars)); // => 4.5
 * @see averagingWeighted
 * @see median
 * @see summarizing
 */
export function averaging<T extends NumberUnlessYouGiveASelector = Numeric>(): CallableCollector<
  T,
  number | undefined
>;
export function averaging<T>(value: (item: T) => Numeric): CallableCollector<T, number | undefined>;
export function averaging<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | undefined> {
  const mean = builtIn({
    shape: { factory: 'averaging' },
    ...inCells(NO_MEAN, addToMean),
    combiner: (left, right) => mergeMean(left, storedMean(right)),
    finisher: meanOf,
    codec: { encode: storedMean, decode: (data) => mergeMean(rowOf(NO_MEAN), data as StoredMean) },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers('averaging', value, mean);
}

export function addToMean(row: Cells, at: number, x: number): Cells {
  row.cells[at + COUNT]++;
  return addTerm(row, at, x);
}

export function mergeMean(state: Cells, { count, sum }: StoredMean): Cells {
  state.cells[COUNT] += count;
  return addTerms(state, sum);
}

export function storedMean(state: Cells): StoredMean {
  return { count: state.cells[COUNT], sum: termsOf(state) };
}

export function meanOf(state: Cells): number | undefined {
  const count = state.cells[COUNT];
  return count === 0 ? undefined : quotientOf(state, count);
}
