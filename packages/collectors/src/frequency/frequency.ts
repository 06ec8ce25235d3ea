import { checkKey, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  adopt,
  builtIn,
  decodeState,
  type Description,
  encodeState,
  grouped,
  type Groups,
} from '@foldwise/core/internal';
import { maxIndex } from '../extremes/min-max-index.js';
import { counting } from '../numbers/counting.js';
import { keyedOf, type StoredKeyed, storedKeyed } from '../orders/stored-keyed.js';
import { first } from '../position/head.js';
import { teeing } from '../teeing/teeing.js';

/**
 * Finds the items whose key occurs exactly once.
 *
 * @param key - Gives the value that makes two items the same, which compares as in `groupingBy`. By
 *   default it is the item itself.
 * @returns A collector of those items, in input order.
 * @example
 * const orders = [
 *   { id: 1, customer: 'Ada' },
 *   { id: 2, customer: 'Bo' },
 *   { id: 3, customer: 'Ada' },
 * ];
 * collect(orders, singletons((order) => order.customer)); // => [{ id: 2, customer: 'Bo' }]
 * @see duplicates
 * @see distinctBy
 * @see countingBy
 */
export function singletons<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItemsWhere('singletons', key, (count) => count === 1);
}

/**
 * Finds the items whose key occurs more than once.
 *
 * @param key - Gives the value that makes two items the same, which compares as in `groupingBy`. By
 *   default it is the item itself.
 * @returns A collector of the first item of each repeated key, in first-seen order.
 * @example
 * const emails = ['ada@example.com', 'bo@example.com', 'Ada@example.com'];
 * collect(emails, duplicates((email) => email.toLowerCase())); // => ['ada@example.com']
 * @see singletons
 * @see distinctBy
 * @see countingBy
 */
export function duplicates<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItemsWhere('duplicates', key, (count) => count > 1);
}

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

/**
 * Finds the most common value.
 *
 * Ties go to the one seen first. `null` and `undefined` are counted like any other key.
 *
 * @param key - Gives the value to count, which compares as in `groupingBy`. By default it is the
 *   item itself.
 * @returns A collector of the commonest key, or of `undefined` for no items.
 * @example
 * const orders = [{ city: 'Lima' }, { city: 'Oslo' }, { city: 'Oslo' }];
 * collect(orders, mode((order) => order.city)); // => 'Oslo'
 * @see countingBy
 * @see median
 */
export function mode<T>(): CallableCollector<T, T | undefined>;
export function mode<T, K>(key: (item: T) => K): CallableCollector<T, K | undefined>;
export function mode<T>(key: (item: T) => unknown = identity): CallableCollector<T, unknown> {
  const counts = tallying('mode', key, counting(), (groups) => {
    const { keys } = groups.table;
    return keys[maxIndex()(keys.map((_, slot) => groups.stateAt(slot))) ?? 0];
  });
  return builtIn({ ...counts, shape: { factory: 'mode' } });
}

type FirstAndCount<T> = [key: unknown, tally: [first: [T], count: number]];
type StoredTally<T> = [count: number, ...StoredKeyed<T>];

/** The first item of each key whose count is wanted. */
function firstItemsWhere<T>(
  factory: string,
  key: (item: T) => unknown,
  isWanted: (count: number) => boolean,
): CallableCollector<T, T[]> {
  const tally = teeing([first<T>(), counting<T>()]);
  const wanted = tallying(factory, key, tally, (groups) =>
    groups.table.keys
      .map((_, slot) => tally.finisher(groups.stateAt(slot)) as [T, number])
      .filter(([, count]) => isWanted(count))
      .map(([item]) => item),
  );
  return builtIn({
    ...wanted,
    shape: { factory },
    codec: {
      encode: (groups) => (encodeState(wanted, groups) as FirstAndCount<T>[]).map(storedTally),
      decode: (data) => decodeState(wanted, (data as StoredTally<T>[]).map(tallyOf)),
    },
  });
}

function storedTally<T>([key, [[item], count]]: FirstAndCount<T>): StoredTally<T> {
  return [count, ...storedKeyed({ key, item })];
}

function tallyOf<T>([count, ...stored]: StoredTally<T>): FirstAndCount<T> {
  const { key, item } = keyedOf(stored);
  return [key, [[item], count]];
}

/** A `tally` for each key, of which `finisher` makes the result. */
function tallying<T, R>(
  factory: string,
  key: (item: T) => unknown,
  tally: AnyCollector<T, unknown>,
  finisher: (groups: Groups<unknown>) => R,
): Description<T, R> {
  checkKey(factory, 'key', key);
  return grouped(factory, key, adopt(factory, tally), finisher);
}
