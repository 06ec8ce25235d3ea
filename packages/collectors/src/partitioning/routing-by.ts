import { badArgument, type Given, isRecord, ownKeys, show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, mapped, publish, sideBySide } from '@foldwise/core/internal';
import { type Tagged, untagged } from '../grouping/tagged.js';
import { namesSetting } from '../shape-settings.js';
import { named } from '../teeing/named.js';
import type { ResultOf } from '../teeing/teeing.js';

const FACTORY = 'routingBy';

/** The name of the branch for a value. */
type Name<V> = V extends boolean ? `${V}` : V & PropertyKey;

/** The members of the union `T` whose field `F` can lead to the branch `N`. */
type Variant<T, F extends keyof T, N> = T extends unknown
  ? N extends Name<T[F]>
    ? T
    : never
  : never;

type Branches<T, F extends keyof T> = {
  [N in Name<T[F]>]: AnyCollector<Variant<T, F, N>, unknown>;
};

/**
 * Gives each item to the branch that one of its fields names, as for the kinds of an event.
 *
 * In a discriminated union, each branch has its own variant as its item's type, and a missing branch
 * does not compile. At run time, a value with no branch is a `RangeError`. It stops early once all
 * the branches are done.
 *
 * @param field - The name of the field, whose values are strings, numbers or booleans.
 * @param branches - A collector for each value of the field.
 * @returns A collector of a record, with each branch's result under its name.
 * @example
 * type Event = { type: 'sale'; amount: number } | { type: 'visit' };
 * const events: Event[] = [{ type: 'sale', amount: 5 }, { type: 'visit' }, { type: 'visit' }];
 * collect(events, routingBy('type', { sale: summing((sale) => sale.amount), visit: counting() }));
 * // => { sale: 5, visit: 2 }
 * @see routing
 * @see groupingToObject
 */
export function routingBy<T, F extends keyof T, B extends Branches<T, F>>(
  field: F,
  branches: B,
): CallableCollector<T, Given<{ -readonly [N in keyof B]: ResultOf<B[N]> }>>;
export function routingBy<T extends Record<PropertyKey, unknown>>(
  field: PropertyKey,
  branches: Record<PropertyKey, AnyCollector<T, unknown>>,
): CallableCollector<T, object> {
  if (!['string', 'number', 'symbol'].includes(typeof field)) {
    throw badArgument(FACTORY, 'field', "the name of a field, such as 'type'", field);
  }
  if (!isRecord(branches)) {
    throw badArgument(FACTORY, 'branches', 'a record of collectors', branches);
  }
  const names = ownKeys(branches);
  const parts = names.map((name) =>
    untagged(adopt(FACTORY, branches[name], `branch ${show(name)}`)),
  );
  const indexes = new Map<unknown, number>(names.map((name, index) => [name, index]));

  function tagged(item: T): Tagged<number, T> {
    const value = item?.[field];
    const isNamedByText = typeof value === 'number' || typeof value === 'boolean';
    const tag = indexes.get(isNamedByText ? String(value) : value);
    if (tag !== undefined) return { tag, item };
    throw new RangeError(
      `${FACTORY}: an item's ${show(field)} is ${show(value)}, but the branches are ${show(names)}. ` +
        'Add a branch for it, or filter such items out.',
    );
  }

  const tests = names.map(
    (_, index) =>
      ({ tag }: Tagged<unknown, T>) =>
        tag === index,
  );
  const label = {
    factory: FACTORY,
    settings: { field: String(field), names: namesSetting(names) },
  };
  return publish(named(branches, names, mapped(tagged, sideBySide(parts, label, tests))));
}
