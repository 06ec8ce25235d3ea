import { badArgument, checkOrder, identity } from '@foldwise/checks';
import { type Comparator, ComparatorProbe } from './comparator-probe.js';
import { checkSortKey, compareSortKeys, type SortKey } from './sort-key.js';

/**
 * How to rank items: by a key, such as `(city) => city.population`, or with a comparator.
 *
 * A key function declares one parameter. A comparator declares two, and returns a negative number,
 * zero or a positive number.
 */
// One signature serves both: under a union, TypeScript would type neither lambda's parameters.
export type Order<T> = (a: T, b: T) => SortKey;

export const ASCENDING = 1;
export const DESCENDING = -1;

/** Under this, a comparator that `comparing` or `descending` made has a function for its ordering. */
export const ORDERING = Symbol.for('foldwise.ordering');

export type OrderingMaker<T> = (factory: string, sign: number) => Ordering<T>;

/**
 * Any order, in two steps: a key for each item, and `compareKeys`. It is data and not a closure, so
 * that one function serves every order, and V8 can inline it.
 */
export interface Ordering<T> {
  /** The one to blame for a bad key. */
  readonly factory: string;
  readonly key: (item: T) => unknown;
  readonly sign: number;
  /** Where the keys are no sort keys: what compares them. */
  readonly comparator: Comparator | undefined;
  /** Makes sure that a user's comparator is one. */
  readonly probe: ComparatorProbe | undefined;
  /** What a shape shows of each criterion. */
  readonly settings: { readonly by: string[]; readonly direction: string[] };
  /** Where it is made of several orderings: each breaks the ties of those before it. */
  readonly criteria: readonly Ordering<T>[] | undefined;
}

/** Checks an order, and ranks by it. `factory` is the one to blame, now and for a bad key. */
export function orderingOf<T>(
  factory: string,
  order = identity as Order<T>,
  sign = ASCENDING,
  advice?: string,
): Ordering<T> {
  checkOrder(factory, 'order', order, advice);
  const make = (order as { [ORDERING]?: OrderingMaker<T> })[ORDERING];
  if (make) return make(factory, sign);
  const comparator = order.length === 1 ? undefined : (order as Comparator);
  return {
    factory,
    key: comparator ? identity : (order as (item: T) => SortKey),
    sign,
    comparator,
    probe: comparator && new ComparatorProbe(factory, comparator),
    settings: {
      by: [comparator ? 'comparator' : 'key'],
      direction: [sign === ASCENDING ? 'ascending' : 'descending'],
    },
    criteria: undefined,
  };
}

/** Negative if `a` ranks first. */
export function compareKeys(ordering: Ordering<never>, a: unknown, b: unknown): number {
  const { comparator } = ordering;
  if (!comparator) return compareSortKeys(ordering.factory, ordering.sign, a, b);
  probeWith(ordering, a, b);
  return directed(ordering, comparator(a, b));
}

/** Refuses a key that could not be compared, so that one item fails as two would. */
export function checkOrderKey({ factory, comparator }: Ordering<never>, key: unknown): void {
  if (typeof key !== 'number' && !comparator) checkSortKey(factory, key);
}

export function checkedKey<T>(ordering: Ordering<T>, item: T): unknown {
  const { key: keyOf } = ordering;
  const key = keyOf(item);
  checkOrderKey(ordering, key);
  return key;
}

/** Makes sure, on the first few pairs, that the comparator is one. */
export function probeWith({ probe }: Ordering<never>, a: unknown, b: unknown): void {
  if (probe !== undefined && probe.remaining > 0) probe.try(a, b);
}

/** A comparator's outcome, checked, and turned to the ordering's direction. */
export function directed(ordering: Ordering<never>, outcome: unknown): number {
  const isOrdinary = typeof outcome === 'number' && outcome === outcome;
  return ordering.sign * (isOrdinary ? outcome : unusualOutcome(ordering.factory, outcome));
}

/** A comparator's outcome that is no ordinary number. */
function unusualOutcome(factory: string, outcome: unknown): number {
  if (typeof outcome === 'bigint') return Number(outcome);
  const advice =
    typeof outcome === 'boolean'
      ? 'A boolean cannot tell less from equal: write (a, b) => a - b, or give a key function.'
      : 'A key function, of one parameter, ranks strings and missing values too.';
  const expected = 'a negative number, zero or a positive number';
  throw badArgument(factory, "a comparator's result", expected, outcome, advice);
}
