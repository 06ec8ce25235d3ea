import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  adopt,
  badArgument,
  isRecord,
  ownKeys,
  show,
  sideBySide,
  wireRoute,
} from '@foldwise/core/internal';
import type { Given } from '@foldwise/core/internal';
import type { P as Patterns } from 'ts-pattern';
import type { Passing } from '../adapters/filtering.js';
import { testOf } from '../adapters/matching.js';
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

interface Branded {
  /** The route's own test, which `otherwise` lacks, and how many routes were made before it. */
  readonly [BRANCH]: readonly [test: ((item: unknown) => boolean) | undefined, serial: number];
}

let serial = 0;

/**
 * Gives each item to the first branch that matches it, and drops an item that none does. The result
 * is a record with the branches' names. Stops early once all of them are done.
 *
 * Branches are tried in the order written. An object forgets that order for names that are integers,
 * so with such a name they are tried in the order of the calls to `when` and `otherwise`.
 *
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
 */
export function routing<T, B extends Record<string, Route<T, unknown>>>(
  branches: B,
): CallableCollector<T, { -readonly [K in keyof B]: ResultOf<B[K]> }>;
// For a routing that is kept in a variable, where no context gives the item's type.
export function routing<B extends Record<string, Route<never, unknown>>>(
  branches: B,
): CallableCollector<SharedItem<B[keyof B]>, { -readonly [K in keyof B]: ResultOf<B[K]> }>;
export function routing(branches: unknown): CallableCollector<unknown, unknown> {
  if (!isRecord(branches)) throw badArgument('routing', 'the argument', 'a record', branches);
  const routes = ownKeys(branches).map((name) => {
    const route = branches[name] as Route<unknown, unknown> & Branded;
    if (route?.[BRANCH]) return { name, route };
    throw badArgument('routing', `branch ${show(name)}`, 'made by when or otherwise', route);
  });
  // An object lists integer keys first and ascending, so it has lost the order that was written.
  if (routes.some(({ name }) => /^\d+$/.test(String(name)))) {
    routes.sort((a, b) => a.route[BRANCH][1] - b.route[BRANCH][1]);
  }
  const tests = routes.map(({ name, route }, i) => {
    const [test] = route[BRANCH];
    if (test || i === routes.length - 1) return test ?? always;
    throw new TypeError(`routing: otherwise must be last, but branch ${show(name)} is not`);
  });
  const downstreams = routes.map(({ route }) => route.downstream as AnyCollector<unknown, unknown>);
  const names = routes.map(({ name }) => name);
  return named(branches, names, sideBySide(downstreams, wireRoute(tests, downstreams)));
}

/**
 * A branch of `routing` for the items that pass a test, or match a ts-pattern pattern. A pattern or
 * a guard narrows their type.
 *
 * @example
 * type Event = { type: 'sale'; amount: number } | { type: 'visit' };
 * const events: Event[] = [{ type: 'sale', amount: 5 }, { type: 'visit' }];
 * collect(events, routing({ takings: when({ type: 'sale' }, summing((sale) => sale.amount)) }));
 * // => { takings: 5 }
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
 * The last branch of `routing`, for the items that no other branch took.
 *
 * @example
 * collect([1, 2, 3], routing({ one: when(1, counting()), rest: otherwise(toArray()) }));
 * // => { one: 1, rest: [2, 3] }
 */
export function otherwise<T, R>(downstream: AnyCollector<T, R>): Route<T, R> {
  return routeTo(adopt('otherwise', downstream));
}

function routeTo<R>(
  downstream: AnyCollector<never, R>,
  test?: (item: unknown) => boolean,
): Route<unknown, R> {
  const takes = (item: unknown): boolean => !test || test(item);
  return Object.assign(takes, { downstream, [BRANCH]: [test, serial++] });
}
