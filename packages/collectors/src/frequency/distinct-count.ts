import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, decodeState, type Groups } from '@foldwise/core/internal';
import { counting } from '../numbers/counting.js';
import { tallying } from './tallying.js';

/**
 * Counts how many different values there are.
 *
 * It is exact, and so holds each key. Unlike in SQL, `null` and `undefined` count as keys.
 *
 * @param key - Gives the value to count, which compares as in `groupingBy`. By default it is the
 *   item itself.
 * @returns A collector of the number of different keys.
 * @example
 * const visits = [
 *   { user: 'ada', page: '/' },
 *   { user: 'bo', page: '/' },
 *   { user: 'ada', page: '/cart' },
 * ];
 * collect(visits, distinctCount((visit) => visit.user)); // => 2
 * collect(visits, distinctCount((visit) => [visit.user, visit.page])); // => 3
 * @see approxDistinctCount
 * @see distinctBy
 * @see countingBy
 */
export function distinctCount<T>(
  key: (item: T) => unknown = identity,
): CallableCollector<T, number> {
  const counts = tallying('distinctCount', key, counting(), ({ size }) => size);
  return builtIn({
    ...counts,
    shape: { factory: 'distinctCount' },
    characteristics: ['UNORDERED', 'CONCURRENT'],
    codec: {
      encode: (groups: Groups<unknown>) => groups.table.keys.slice(),
      decode: (keys) =>
        decodeState(
          counts,
          (keys as unknown[]).map((each) => [each, 1]),
        ),
    },
  });
}
