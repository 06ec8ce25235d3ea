import { checkFunction } from '@foldwise/checks';
import {
  ASCENDING,
  checkedKey,
  compareKeys,
  type Order,
  ORDERING,
  type Ordering,
  type OrderingMaker,
  orderingOf,
} from './ordering.js';

/**
 * Sorts by several things, each of which breaks the ties of those before it.
 *
 * Missing keys rank last, and collectors compute each key once for each item. Unlike in Java, a
 * second argument is a further order of the items, and not a comparator for the first one's keys.
 *
 * @param orders - Key functions or comparators, the most important first. With none, all items tie.
 * @returns A comparator, for any collector that takes an order or for `Array.prototype.sort`.
 * @example
 * const teams = [
 *   { name: 'Rome', points: 6 },
 *   { name: 'Oslo', points: 9 },
 *   { name: 'Lima', points: 6 },
 * ];
 * const table = collect(teams, sorting(comparing(descending((t) => t.points), (t) => t.name)));
 * table.map((team) => team.name); // => ['Oslo', 'Lima', 'Rome']
 * @see descending
 * @see sorting
 * @see Order
 */
export function comparing<T>(...orders: Order<T>[]): (a: T, b: T) => number {
  for (const order of orders) checkFunction('comparing', 'order', order);
  return comparatorOf('comparing', (factory, sign) => {
    const orderings = orders.map((order) => orderingOf(factory, order, sign));
    const criteria = orderings.flatMap((ordering) => ordering.criteria ?? [ordering]);
    return criteria.length === 1 ? criteria[0] : lexicographic(factory, criteria);
  });
}

/** A comparator that serves anywhere, and that a collector can take apart to compute each key once. */
export function comparatorOf<T>(factory: string, make: OrderingMaker<T>): (a: T, b: T) => number {
  const ordering = make(factory, ASCENDING);
  const { key } = ordering;
  const comparator = (a: T, b: T): number => compareKeys(ordering, key(a), key(b)) || 0; // never -0
  return Object.defineProperty(comparator, ORDERING, { value: make });
}

function lexicographic<T>(factory: string, criteria: readonly Ordering<T>[]): Ordering<T> {
  return {
    factory,
    key: (item) => criteria.map((criterion) => checkedKey(criterion, item)),
    sign: ASCENDING,
    comparator(a, b) {
      for (let i = 0; i < criteria.length; i++) {
        const outcome = compareKeys(criteria[i], (a as unknown[])[i], (b as unknown[])[i]);
        if (outcome !== 0) return outcome;
      }
      return 0;
    },
    probe: undefined,
    settings: {
      by: criteria.flatMap(({ settings }) => settings.by),
      direction: criteria.flatMap(({ settings }) => settings.direction),
    },
    criteria,
  };
}
