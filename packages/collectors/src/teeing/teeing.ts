import { badArgument, checkFunction, type Given, isRecord, ownKeys, show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, type Description, finished, publish, sideBySide } from '@foldwise/core/internal';
import { namesSetting } from '../shape-settings.js';
import { named } from './named.js';

/** A record or an array of collectors. The tuple makes TypeScript keep an array's positions. */
type Branches<T> =
  | Record<string, AnyCollector<T, unknown>>
  | readonly AnyCollector<T, unknown>[]
  | [AnyCollector<T, unknown>];

export type ResultOf<C> = C extends AnyCollector<never, infer R> ? R : never;

/** The items that every one of a union of collectors takes. */
type SharedItem<C> = [C] extends [{ accumulator: (state: never, item: infer T) => unknown }]
  ? T
  : never;

/**
 * Gets several results from one pass, by giving every item to each of several collectors.
 *
 * It stops early once all of them are done.
 *
 * @param branches - A record or an array of collectors.
 * @param first - One of exactly two collectors, in the place of `branches`.
 * @param second - The other of the two.
 * @param merge - Makes one result of those two collectors' results.
 * @returns A collector of a record or an array like `branches`, with each one's result in its place,
 * or of what `merge` gives.
 * @example
 * collect([3, 9, 4], teeing({ count: counting(), top: greatest(2) }));
 * // => { count: 3, top: [9, 4] }
 * collect([3, 9, 4], teeing([first(), last()])); // => [3, 4]
 * collect([3, 9, 6], teeing(summing(), counting(), (sum, count) => sum / count)); // => 6
 * @see groupingToRows
 * @see routing
 * @see collectingAndThen
 */
export function teeing<T, A, B, R>(
  first: AnyCollector<Given<T>, A>,
  second: AnyCollector<Given<T>, B>,
  merge: (first: A, second: B) => R,
): CallableCollector<T, R>;
// `Given` keeps an annotated or destructured result from deciding `C`, and untyping the callbacks.
export function teeing<T, C extends Branches<T>>(
  branches: C,
): CallableCollector<T, Given<{ -readonly [K in keyof C]: ResultOf<C[K]> }>>;
// The last two are for a tee kept in a variable, where no context gives the item's type.
export function teeing<T, A, B, R>(
  first: AnyCollector<T, A>,
  second: AnyCollector<T, B>,
  merge: (first: A, second: B) => R,
): CallableCollector<T, R>;
export function teeing<C extends Branches<never>>(
  branches: C,
): CallableCollector<
  SharedItem<C extends readonly unknown[] ? C[number] : C[keyof C]>,
  { -readonly [K in keyof C]: ResultOf<C[K]> }
>;
export function teeing(
  branches: unknown,
  second?: unknown,
  merge?: (first: unknown, second: unknown) => unknown,
): CallableCollector<unknown, unknown> {
  if (second !== undefined || merge !== undefined) {
    const both = [branch(branches, 'the first argument'), branch(second, 'the second argument')];
    checkFunction('teeing', 'merge', merge);
    return publish(finished(sideBySide(both), ([a, b]) => merge?.(a, b)));
  }
  if (Array.isArray(branches)) {
    return publish(
      sideBySide(Array.from(branches, (each, i) => branch(each, () => `branch ${i}`))),
    );
  }
  if (!isRecord(branches)) {
    throw badArgument('teeing', 'the argument', 'a record or an array of collectors', branches);
  }
  const names = ownKeys(branches);
  const parts = names.map((name) => branch(branches[name], () => `branch ${show(name)}`));
  const label = { factory: 'teeing', settings: { names: namesSetting(names) } };
  return publish(named(branches, names, sideBySide(parts, label)));
}

function branch(collector: unknown, name: string | (() => string)): Description {
  return adopt('teeing', collector as AnyCollector<unknown, unknown>, name);
}
