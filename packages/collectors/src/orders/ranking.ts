import { badArgument, checkOrder, identity } from '@foldwise/core/internal';
import { checkSortKey, compareSortKeys, type SortKey } from './sort-key.js';

/**
 * A key function, which declares one parameter, or a comparator, which declares two and returns a
 * negative number, zero or a positive number.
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

/** Any order, in two steps: a key for each item, and a comparison of keys. */
export interface Ranking<T> {
  readonly key: (item: T) => unknown;
  /** Throws for a key that cannot be compared. */
  readonly check: (key: unknown) => void;
  /** Negative if `a` ranks first. */
  readonly compare: (a: unknown, b: unknown) => number;
  /** The direction in which keys that are numbers rank, or NaN if a comparator decides. */
  readonly sign: number;
  /** Where the order is one comparator, the two halves of `compare`. */
  readonly comparator?: { call: Order<T>; read: (outcome: unknown) => number } | undefined;
}

/** Checks an order, and ranks by it. `factory` is the one to blame, now and for a bad key. */
export function rankingOf<T>(factory: string, order?: Order<T>, sign = ASCENDING): Ranking<T> {
  return rankingBy(factory, criteriaOf(factory, order, sign));
}

export function criteriaOf<T>(
  factory: string,
  order = identity as Order<T>,
  sign = ASCENDING,
): Criterion<T>[] {
  checkOrder(factory, 'order', order);
  const carried = (order as { [CRITERIA]?: Criterion<T>[] })[CRITERIA];
  if (!carried) return [{ order, sign }];
  return carried.map((criterion) => ({ order: criterion.order, sign: criterion.sign * sign }));
}

export function rankingBy<T>(factory: string, criteria: readonly Criterion<T>[]): Ranking<T> {
  const rankings = criteria.map(({ order, sign }) =>
    order.length === 1 ? byKey(factory, order, sign) : byComparator(factory, order, sign),
  );
  return rankings.length === 1 ? rankings[0] : inTurn(rankings);
}

function byKey<T>(factory: string, key: Order<T>, sign: number): Ranking<T> {
  return {
    key: key as (item: T) => SortKey,
    check: (value) => checkSortKey(factory, value),
    compare: (a, b) => compareSortKeys(factory, sign, a, b),
    sign,
  };
}

function byComparator<T>(factory: string, call: Order<T>, sign: number): Ranking<T> {
  const read = (outcome: unknown): number =>
    sign * (typeof outcome === 'number' && outcome === outcome ? outcome : other(factory, outcome));
  return {
    key: identity,
    check: () => {},
    compare: (a, b) => read(call(a as T, b as T)),
    sign: NaN,
    comparator: { call, read },
  };
}

/** A comparator's outcome that is no ordinary number. */
function other(factory: string, outcome: unknown): number {
  if (typeof outcome === 'bigint') return Number(outcome);
  const advice =
    typeof outcome === 'boolean'
      ? 'A boolean cannot tell less from equal: write (a, b) => a - b, or give a key function.'
      : 'A key function, of one parameter, ranks strings and missing values too.';
  const expected = 'a negative number, zero or a positive number';
  throw badArgument(factory, "a comparator's result", expected, outcome, advice);
}

/** Each ranking breaks the ties of those before it. */
function inTurn<T>(rankings: readonly Ranking<T>[]): Ranking<T> {
  return {
    key: (item) => rankings.map(({ key }) => key(item)),
    check: (keys) => rankings.forEach(({ check }, i) => check((keys as unknown[])[i])),
    compare(a, b) {
      for (let i = 0; i < rankings.length; i++) {
        const outcome = rankings[i].compare((a as unknown[])[i], (b as unknown[])[i]);
        if (outcome !== 0) return outcome;
      }
      return 0;
    },
    sign: NaN,
  };
}
