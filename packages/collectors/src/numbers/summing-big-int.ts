import { checkSynchronous, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { skip } from './numeric.js';

/**
 * Adds up a bigint from each item, for totals too large for a number to hold exactly.
 *
 * It skips `null` and `undefined`, and throws for any other value that is not a bigint.
 *
 * @param value - Gives an item's bigint. Leave it out when the items are bigints.
 * @returns A collector of the sum, which is `0n` for no values.
 * @example
 * const spans = [{ nanoseconds: 9007199254740992n }, { nanoseconds: 1n }];
 * collect(spans, summingBigInt((span) => span.nanoseconds)); // => 9007199254740993n
 * @see summing
 */
export function summingBigInt<T extends bigint | null | undefined>(): CallableCollector<T, bigint>;
export function summingBigInt<T>(
  value: (item: T) => bigint | null | undefined,
): CallableCollector<T, bigint>;
export function summingBigInt<T>(
  value: (item: T) => unknown = identity,
): CallableCollector<T, bigint> {
  checkSynchronous('summingBigInt', 'value', value);
  const sum = builtIn<unknown, bigint>({
    shape: { factory: 'summingBigInt' },
    supplier: () => 0n,
    accumulator: (total, x) =>
      typeof x === 'bigint' || skip('summingBigInt', 'bigint', x) ? total + (x as bigint) : total,
    combiner: (left, right) => left + right,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return mapping(value, sum);
}
