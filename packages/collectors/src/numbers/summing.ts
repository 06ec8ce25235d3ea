import { checkSynchronous, identity } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { mapping } from '../adapters/mapping.js';
import { addTerm, emptySum, type ExactSum, meanOf, mergeSums, totalOf } from './exact-sum.js';
import { type Numeric, overNumbers, skip } from './numeric.js';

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
  return overNumbers('summing', value, exactly(totalOf));
}

/**
 * The mean of `value(item)`, or of the items: the exact sum over the count, or `undefined` for none.
 *
 * It skips `null` and `undefined`, and throws for any other value that is not a number.
 *
 * @example
 * collect([2, null, 4], averaging()); // => 3
 */
export function averaging<T extends Numeric>(): CallableCollector<T, number | undefined>;
export function averaging<T>(value: (item: T) => Numeric): CallableCollector<T, number | undefined>;
export function averaging<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, number | undefined> {
  return overNumbers('averaging', value, exactly(meanOf));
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
  return mapping(value, sum);
}

/** Adds numbers exactly, and gives what `finisher` makes of their sum. */
function exactly<R>(finisher: (sum: ExactSum) => R): CallableCollector<number, R> {
  return Collector.of({
    supplier: emptySum,
    accumulator: addTerm,
    combiner: mergeSums,
    finisher,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
}
