import { checkFunction } from '@foldwise/checks';
import {
  compareKeys,
  CRITERIA,
  criteriaOf,
  type Criterion,
  type Order,
  orderingBy,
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
  const criteria = orders.flatMap((order) => {
    checkFunction('comparing', 'order', order);
    return criteriaOf('comparing', order);
  });
  return comparatorOf('comparing', criteria);
}

export function comparatorOf<T>(factory: string, criteria: Criterion<T>[]): (a: T, b: T) => number {
  const ordering = orderingBy(factory, criteria);
  const { key } = ordering;
  const comparator = (a: T, b: T): number => compareKeys(ordering, key(a), key(b)) || 0; // never -0
  return Object.defineProperty(comparator, CRITERIA, { value: criteria });
}
