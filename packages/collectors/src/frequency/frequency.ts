import { checkKey, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, grouped, type Groups, publish } from '@foldwise/core/internal';
import { unordered } from '../adapters/unordered.js';
import { maxIndex } from '../ranking/extremes.js';
import { counting } from '../numbers/counting.js';
import { first } from '../position/head.js';
import { builtIn } from '../shapes.js';
import { teeing } from '../teeing/teeing.js';

/**
 * The items whose key occurs exactly once, in input order. `key` defaults to the item, and compares
 * as in `groupingBy`.
 *
 * @example
 * collect([1, 2, 2, 3, 1, 4], singletons()); // => [3, 4]
 */
export function singletons<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItems('singletons', key, (count) => count === 1);
}

/**
 * The first item of each key that occurs more than once, in first-seen order. `key` defaults to the
 * item, and compares as in `groupingBy`.
 *
 * @example
 * collect([1, 2, 2, 3, 1, 4], duplicates()); // => [1, 2]
 */
export function duplicates<T>(key: (item: T) => unknown = identity): CallableCollector<T, T[]> {
  return firstItems('duplicates', key, (count) => count > 1);
}

/**
 * How many different keys there are. `key` defaults to the item, and compares as in `groupingBy`.
 * It is exact, and holds each key.
 *
 * @example
 * collect([[1, 2], [1, 2], [2, 1]], distinctCount()); // => 2
 */
export function distinctCount<T>(
  key: (item: T) => unknown = identity,
): CallableCollector<T, number> {
  return unordered(tallying('distinctCount', key, counting(), ({ size }) => size));
}

/**
 * The commonest key, or `undefined` for no items. Ties go to the one seen first. `key` defaults to
 * the item, and compares as in `groupingBy`.
 *
 * @example
 * collect(['b', 'a', 'a', 'b', 'c'], mode()); // => 'b'
 */
export function mode<T>(): CallableCollector<T, T | undefined>;
export function mode<T, K>(key: (item: T) => K): CallableCollector<T, K | undefined>;
export function mode<T>(key: (item: T) => unknown = identity): CallableCollector<T, unknown> {
  return tallying('mode', key, counting(), (groups) => {
    const { keys } = groups.table;
    return keys[maxIndex()(keys.map((_, slot) => groups.stateAt(slot))) ?? 0];
  });
}

/** The first item of each key whose count is wanted. */
function firstItems<T>(
  factory: string,
  key: (item: T) => unknown,
  isWanted: (count: number) => boolean,
): CallableCollector<T, T[]> {
  const tally = teeing([first<T>(), counting<T>()]);
  return tallying(factory, key, tally, (groups) =>
    groups.table.keys
      .map((_, slot) => tally.finisher(groups.stateAt(slot)) as [T, number])
      .filter(([, count]) => isWanted(count))
      .map(([item]) => item),
  );
}

/** A `tally` for each key, of which `finisher` makes the result. */
function tallying<T, R>(
  factory: string,
  key: (item: T) => unknown,
  tally: AnyCollector<T, unknown>,
  finisher: (groups: Groups<unknown>) => R,
): CallableCollector<T, R> {
  checkKey(factory, 'key', key);
  return builtIn(factory, publish(grouped(factory, key, adopt(factory, tally), finisher)));
}
