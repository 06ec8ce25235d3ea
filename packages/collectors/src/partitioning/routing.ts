import { badArgument, type Given, isRecord, ownKeys, show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, type Description, publish, sideBySide } from '@foldwise/core/internal';
import type { P as Patterns } from 'ts-pattern';
import type { Passing } from '../adapters/filtering.js';
import { testOf } from '../matching/matching.js';
import { namesSetting } from '../shape-settings.js';
import { named } from '../teeing/named.js';
import { always } from './partitioning-by.js';

/** A branch of `routing`, which `when` and `otherwise` make. */
export interface Route<in T, out R> {
  // As with a collector, being callable is what lets the item's type flow into a nested call.
  /** Whether the branch would take the item. */
  (item: T): boolean;
  /** What collects the items that the branch takes. */
  readonly downstream: AnyCollector<never, R>;
}

type ResultOf<B> = B extends Route<never, infer R> ? R : never;

/** The items that every one of a union of routes takes. */
type SharedItem<B> = [B] extends [(item: infer T) => boolean] ? T : never;

const BRANCH = Symbol.for('foldwise.route');

/** What a route holds under `BRANCH`. */
interface Branch {
  readonly test: (item: unknown) => boolean;
  readonly downstream: AnyCollector<unknown, unknown>;
  /** How many routes were made before this one. */
  readonly serial: number;
}

let routesMade = 0;

/**
 * Gives each item to the first of several named branches that matches it, as a `switch` would.
 *
 * An item that no branch matches is dropped. It stops early once all the branches are done.
 *
 * Branches are tried in the order written. JavaScript reorders the names of an object that are
 * integers, so if a branch has such a name, the branches are tried in the order of the calls to
 * `when` and `otherwise`.
 *
 * @param branches - A record of branches, each made by `when`. The last may be made by `otherwise`.
 * @returns A collector of a record, with each branch's result under its name.
 * @example
 * collect(
 *   [200, 404, 503, 500],
 *   routing({
 *     missing: when(404, counting()),
 *     failed: when((status) => status >= 400, toArray()),
 *     fine: otherwise(counting()),
 *   }),
 * );
 * // => { missing: 1, failed: [503, 500], fine: 1 }
 * @see when
 * @see otherwise
 * @see partitioningBy
 * @see teeing
 */
export function routing<T, B extends Record<string, Route<T, unknown>>>(
  branches: B,
): CallableCollector<T, Given<{ -readonly [K in keyof B]: ResultOf<B[K]> }>>;
// For a routing that is kept in a variable, where no context gives the item's type.
export function routing<B extends Record<string, Route<never, unknown>>>(
  branches: B,
): CallableCollector<SharedItem<B[keyof B]>, { -readonly [K in keyof B]: ResultOf<B[K]> }>;
export function routing(branches: unknown): CallableCollector<unknown, unknown> {
  if (!isRecord(branches)) throw badArgument('routing', 'the argument', 'a record', branches);
  const names = ownKeys(branches);
  const branchOf = (name: PropertyKey): Branch => {
    const route = branches[name] as { [BRANCH]?: Branch } | undefined;
    if (route?.[BRANCH]) return route[BRANCH];
    throw badArgument('routing', `branch ${show(name)}`, 'made by when or otherwise', route);
  };
  // An object lists integer keys first and ascending, so it has lost the order that was written.
  if (/^\d+$/.test(String(names[0]))) names.sort((a, b) => branchOf(a).serial - branchOf(b).serial);
  const tests = names.map((name, i) => {
    const { test } = branchOf(name);
    if (test !== always || i === names.length - 1) return test;
    throw new TypeError(`routing: otherwise must be last, but branch ${show(name)} is not`);
  });
  const downstreams = names.map((name) => adopt('routing', branchOf(name).downstream));
  const label = { factory: 'routing', settings: { names: namesSetting(names) } };
  return publish(named(branches, names, sideBySide(downstreams, label, tests)));
}

/**
 * Makes a branch of `routing`, for the items that pass a test or match a pattern.
 *
 * @param test - Says whether the branch takes an item. A type guard narrows the items' type.
 * @param pattern - A ts-pattern pattern, in the place of `test`. It narrows the items' type too.
 * @param downstream - Collects the items that the branch takes.
 * @returns A branch to give to `routing`.
 * @example
 * type Event = { type: 'sale'; amount: number } | { type: 'visit' };
 * const events: Event[] = [{ type: 'sale', amount: 5 }, { type: 'visit' }];
 * collect(events, routing({ takings: when({ type: 'sale' }, summing((sale) => sale.amount)) }));
 * // => { takings: 5 }
 * @see routing
 * @see otherwise
 * @see matching
 */
export function when<T, P extends (item: T) => boolean, R>(
  test: P & ((item: T) => boolean),
  downstream: AnyCollector<Given<Passing<T, P>>, R>,
): Route<T, R>;
export function when<T, const P extends Patterns.Pattern<T>, R>(
  pattern: P,
  downstream: AnyCollector<Given<Patterns.narrow<T, P>>, R>,
): Route<T, R>;
export function when<R>(pattern: unknown, downstream: AnyCollector<never, R>): Route<unknown, R> {
  return routeTo(adopt('when', downstream), testOf('when', pattern));
}

/**
 * Makes the last branch of `routing`, for the items that no other branch took.
 *
 * @param downstream - Collects those items.
 * @returns A branch to give to `routing`.
 * @example
 * collect([200, 404, 500], routing({ fine: when(200, counting()), failed: otherwise(toArray()) }));
 * // => { fine: 1, failed: [404, 500] }
 * @see routing
 * @see when
 */
export function otherwise<T, R>(downstream: AnyCollector<T, R>): Route<T, R> {
  return routeTo(adopt('otherwise', downstream), always);
}

function routeTo<R>(description: Description<never, R>, test: Branch['test']): Route<unknown, R> {
  const downstream = publish(description);
  const branch = { test, downstream, serial: routesMade++ };
  return Object.assign((item: unknown) => test(item), { downstream, [BRANCH]: branch });
}
