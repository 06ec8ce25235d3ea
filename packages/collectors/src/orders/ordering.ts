import { badArgument, checkOrder, identity } from '@foldwise/checks';
import { type Comparator, probe, PROBES } from './accessor.js';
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
 * that one function serves every order, and the engine can inline it.
 */
export interface Ranking<T> {
  /** The one to blame for a bad key. */
  readonly factory: string;
  readonly key: (item: T) => unknown;
  readonly sign: number;
  /** Where the keys are no sort keys: what compares them. */
  readonly comparator: Comparator | undefined;
  /** How many more times to make sure that the comparator is one. */
  probes: number;
  /** What a shape shows of each criterion. */
  readonly settings: { readonly by: string[]; readonly direction: string[] };
}

/** Checks an order, and ranks by it. `factory` is the one to blame, now and for a bad key. */
export function rankingOf<T>(
  factory: string,
  order?: Order<T>,
  sign = ASCENDING,
  advice?: string,
): Ranking<T> {
  return rankingBy(factory, criteriaOf(factory, order, sign, advice));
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

export function rankingBy<T>(factory: string, criteria: readonly Criterion<T>[]): Ranking<T> {
  const settings = {
    by: criteria.map(({ order }) => (order.length === 1 ? 'key' : 'comparator')),
    direction: criteria.map(({ sign }) => (sign === ASCENDING ? 'ascending' : 'descending')),
  };
  const rankings = criteria.map(({ order, sign }): Ranking<T> => {
    const isKey = order.length === 1;
    const key = isKey ? (order as (item: T) => SortKey) : identity;
    const comparator = isKey ? undefined : (order as Comparator);
    return { factory, key, sign, comparator, probes: PROBES, settings };
  });
  return rankings.length === 1 ? rankings[0] : inTurn(factory, rankings, settings);
}

/** Negative if `a` ranks first. */
export function compareKeys(ranking: Ranking<never>, a: unknown, b: unknown): number {
  const { comparator } = ranking;
  return comparator
    ? compareWith(comparator, ranking, a, b)
    : compareSortKeys(ranking.factory, ranking.sign, a, b);
}

/** Refuses a key that could not be compared, so that one item fails as two would. */
export function checkRankKey({ factory, comparator }: Ranking<never>, key: unknown): void {
  if (typeof key !== 'number' && !comparator) checkSortKey(factory, key);
}

export function checkedKey<T>(ranking: Ranking<T>, item: T): unknown {
  const { key: keyOf } = ranking;
  const key = keyOf(item);
  checkRankKey(ranking, key);
  return key;
}

/** `compareKeys`, where `comparator` is the ranking's own, or calls it. */
export function compareWith(
  comparator: Comparator,
  ranking: Ranking<never>,
  a: unknown,
  b: unknown,
): number {
  if (ranking.probes > 0) spendProbe(ranking, a, b);
  const outcome = comparator(a, b);
  const isOrdinary = typeof outcome === 'number' && outcome === outcome;
  return ranking.sign * (isOrdinary ? outcome : other(ranking.factory, outcome));
}

function spendProbe(ranking: Ranking<never>, a: unknown, b: unknown): void {
  const { factory, comparator, probes } = ranking;
  // A probe that throws leaves the next run as many as this one had.
  ranking.probes = PROBES;
  ranking.probes = probe(factory, comparator as Comparator, a, b) ? probes - 1 : 0;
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
function inTurn<T>(
  factory: string,
  rankings: readonly Ranking<T>[],
  settings: Ranking<T>['settings'],
): Ranking<T> {
  return {
    factory,
    key: (item) => rankings.map((ranking) => checkedKey(ranking, item)),
    sign: ASCENDING,
    comparator(a, b) {
      for (let i = 0; i < rankings.length; i++) {
        const outcome = compareKeys(rankings[i], (a as unknown[])[i], (b as unknown[])[i]);
        if (outcome !== 0) return outcome;
      }
      return 0;
    },
    probes: 0,
    settings,
  };
}
