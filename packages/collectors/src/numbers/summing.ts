import { checkSynchronous, identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { leaf } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { builtIn } from '../shapes.js';
import { addTerm, addTerms, NO_SUM, type Terms, termsOf, totalOf } from './exact-sum.js';
import { inCells, rowOf } from './in-cells.js';
import { type Numeric, numbersInto, skip } from './numeric.js';

/**
 * The sum of `value(item)`, or of the items: 0 for none. It is exact and then rounded once, so any
 * order or split gives the same bits.
 *
 * It skips `null` and `undefined`, and throws for any other value that is not a number.
 *
 * @example
 * collect([0.1, 0.2, null, 0.3], summing()); // => 0.6
 */
export function summing<T extends Numeric>(): CallableCollector<T, number>;
export function summing<T>(value: (item: T) => Numeric): CallableCollector<T, number>;
export function summing<T>(value: (item: T) => unknown = identity): CallableCollector<T, number> {
  const sum = leaf({
    shape: { factory: 'summing' },
    ...inCells(NO_SUM, addTerm),
    accumulator: (state, x: number) => addTerm(state, 0, x),
    combiner: (left, right) => addTerms(left, termsOf(right)),
    finisher: totalOf,
    codec: { encode: termsOf, decode: (data) => addTerms(rowOf(NO_SUM), data as Terms) },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return numbersInto('summing', value, sum);
}

/**
 * The sum of `value(item)`, or of the items, as a bigint: `0n` for none.
 *
 * It skips `null` and `undefined`, and throws for any other value that is not a bigint.
 *
 * @example
 * collect([2n ** 53n, 1n], summingBigInt()); // => 9007199254740993n
 */
export function summingBigInt<T extends bigint | null | undefined>(): CallableCollector<T, bigint>;
export function summingBigInt<T>(
  value: (item: T) => bigint | null | undefined,
): CallableCollector<T, bigint>;
export function summingBigInt<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, bigint> {
  checkSynchronous('summingBigInt', 'value', value);
  const sum = Collector.of<unknown, bigint>({
    supplier: () => 0n,
    accumulator: (total, x) =>
      typeof x === 'bigint' || skip('summingBigInt', 'bigint', x) ? total + (x as bigint) : total,
    combiner: (left, right) => left + right,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return mapping(value, builtIn('summingBigInt', sum));
}
