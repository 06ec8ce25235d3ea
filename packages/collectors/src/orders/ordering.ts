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

/** One key function or comparator, and its direction. */
export interface Criterion<T> {
  readonly order: Order<T>;
  readonly sign: number;
}

/** Holds the criteria of a comparator that `comparing` or `descending` made. */
export const CRITERIA = Symbol.for('foldwise.criteria');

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
}

/** Checks an order, and ranks by it. `factory` is the one to blame, now and for a bad key. */
export function orderingOf<T>(
  factory: string,
  order?: Order<T>,
  sign = ASCENDING,
  advice?: string,
): Ordering<T> {
  return orderingBy(factory, criteriaOf(factory, order, sign, advice));
}

export function criteriaOf<T>(
  factory: string,
  order = identity as Order<T>,
  sign = ASCENDING,
  advice?: string,
): Criterion<T>[] {
  checkOrder(factory, 'order', order, advice);
  const carried = (order as { [CRITERIA]?: Criterion<T>[] })[CRITERIA];
  if (!carried) return [{ order, sign }];
  return carried.map((criterion) => ({ order: criterion.order, sign: criterion.sign * sign }));
}

export function orderingBy<T>(factory: string, criteria: readonly Criterion<T>[]): Ordering<T> {
  const settings = {
    by: criteria.map(({ order }) => (order.length === 1 ? 'key' : 'comparator')),
    direction: criteria.map(({ sign }) => (sign === ASCENDING ? 'ascending' : 'descending')),
  };
  const orderings = criteria.map(({ order, sign }): Ordering<T> => {
    const isKey = order.length === 1;
    const key = isKey ? (order as (item: T) => SortKey) : identity;
    const comparator = isKey ? undefined : (order as Comparator);
    const probe = comparator && new ComparatorProbe(factory, comparator);
    return { factory, key, sign, comparator, probe, settings };
  });
  return orderings.length === 1 ? orderings[0] : lexicographic(factory, orderings, settings);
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

/** Each ordering breaks the ties of those before it. */
function lexicographic<T>(
  factory: string,
  orderings: readonly Ordering<T>[],
  settings: Ordering<T>['settings'],
): Ordering<T> {
  return {
    factory,
    key: (item) => orderings.map((ordering) => checkedKey(ordering, item)),
    sign: ASCENDING,
    comparator(a, b) {
      for (let i = 0; i < orderings.length; i++) {
        const outcome = compareKeys(orderings[i], (a as unknown[])[i], (b as unknown[])[i]);
        if (outcome !== 0) return outcome;
      }
      return 0;
    },
    probe: undefined,
    settings,
  };
}
