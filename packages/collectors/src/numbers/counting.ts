import type { CallableCollector } from '@foldwise/core';
import { builtIn, inOneCell } from '@foldwise/core/internal';

/**
 * Counts the items.
 *
 * Items that are `null` or `undefined` count too.
 *
 * @returns A collector of the number of items.
 * @example
 * const requests = [{ status: 200 }, { status: 503 }, { status: 200 }];
 * collect(requests, counting()); // => 3
 * collect(requests, filtering((request) => request.status >= 500, counting())); // => 1
 * @see countingBy
 * @see distinctCount
 * @see summing
 */
export function counting<T>(): CallableCollector<T, number> {
  return builtIn({
    shape: { factory: 'counting' },
    ...inOneCell(0, (count: number) => count + 1),
    combiner: (left, right) => left + right,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
}
