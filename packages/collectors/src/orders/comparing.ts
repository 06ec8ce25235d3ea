import { checkFunction } from '@foldwise/checks';
import {
  compareKeys,
  CRITERIA,
  criteriaOf,
  type Criterion,
  DESCENDING,
  type Order,
  rankingBy,
} from './ranking.js';

/**
 * A comparator in which each order breaks the ties of those before it. With none, all items tie.
 *
 * Missing keys rank last, and collectors compute each key once for each item. It also works with
 * `Array.prototype.sort`.
 *
 * @example
 * collect(['bee', 'wasp', 'ant'], sorting(comparing((word) => word.length, (word) => word)));
 * // => ['ant', 'bee', 'wasp']
 */
export function comparing<T>(...orders: Order<T>[]): (a: T, b: T) => number {
  const criteria = orders.flatMap((order) => {
    checkFunction('comparing', 'order', order);
    return criteriaOf('comparing', order);
  });
  return comparatorOf('comparing', criteria);
}

/**
 * A comparator for the reverse of `order`, which defaults to the item itself.
 *
 * Missing keys still rank last, and ties keep their order. It also works with
 * `Array.prototype.sort`.
 *
 * @example
 * collect([2, null, 9, 4], sorting(descending())); // => [9, 4, 2, null]
 */
export function descending<T>(order?: Order<T>): (a: T, b: T) => number {
  return comparatorOf('descending', criteriaOf('descending', order, DESCENDING));
}

function comparatorOf<T>(factory: string, criteria: Criterion<T>[]): (a: T, b: T) => number {
  const ranking = rankingBy(factory, criteria);
  const { key } = ranking;
  const comparator = (a: T, b: T): number => compareKeys(ranking, key(a), key(b)) || 0; // never -0
  return Object.defineProperty(comparator, CRITERIA, { value: criteria });
}
