import { identity, type NumberUnlessYouGiveASelector } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, inCells, rowOf } from '@foldwise/core/internal';
import { addTerm, addTerms, NO_SUM, type Terms, termsOf, totalOf } from './exact-sum.js';
import { type Numeric, overNumbers } from './numeric.js';

/**
 * Adds up a number from each item.
 *
 * The sum is exact and then rounded once, so any order or split gives the same bits. It skips
 * `null` and `undefined`, and throws for any other value that is not a number.
 *
 * @param value - Gives an item's number. Leave it out when the items are numbers.
 * @returns A collector of the sum, which is 0 for no values.
 * @example
 * const payments = [{ fee: 0.1 }, { fee: 0.2 }, { fee: null }, { fee: 0.3 }];
 * collect(payments, summing((payment) => payment.fee)); // => 0.6
 * @see averaging
 * @see summarizing
 * @see counting
 * @see summingBigInt
 */
export function summing<T extends NumberUnlessYouGiveASelector = Numeric>(): CallableCollector<
  T,
  number
>;
export function summing<T>(value: (item: T) => Numeric): CallableCollector<T, number>;
export function summing<T>(value: (item: T) => unknown = identity): CallableCollector<T, number> {
  const sum = builtIn({
    shape: { factory: 'summing' },
    ...inCells(NO_SUM, addTerm),
    combiner: (left, right) => addTerms(left, termsOf(right)),
    finisher: totalOf,
    codec: { encode: termsOf, decode: (data) => addTerms(rowOf(NO_SUM), data as Terms) },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers('summing', value, sum);
}
