import { comparatorOf } from './comparing.js';
import { DESCENDING, type Order, orderingOf } from './ordering.js';

/**
 * Reverses an order, so that the largest comes first.
 *
 * Missing keys still rank last, and ties keep their order.
 *
 * @param order - A function that gives the key to sort by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A comparator, for any collector that takes an order or for `Array.prototype.sort`.
 * @example
 * const films = [{ year: 1999 }, { year: null }, { year: 2021 }];
 * collect(films, sorting(descending((film) => film.year)));
 * // => [{ year: 2021 }, { year: 1999 }, { year: null }]
 * @see comparing
 * @see sorting
 * @see greatest
 */
export function descending<T>(order?: Order<T>): (a: T, b: T) => number {
  return comparatorOf('descending', (factory, sign) =>
    orderingOf(factory, order, sign * DESCENDING),
  );
}
