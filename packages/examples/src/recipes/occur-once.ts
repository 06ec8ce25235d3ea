/**
 * Find the items that occur exactly once
 *
 * A `Set` keeps one of each item, but `singletons` drops every item that is repeated. `duplicates`
 * gives the others.
 *
 * @group lists
 * @rank 20
 * @keywords find duplicates, repeated values, non-repeating, duplicated
 */
import { collect, duplicates, singletons } from 'foldwise';

const numbers = [1, 2, 2, 3, 1, 4];

console.log(collect(numbers, singletons())); // => [3, 4]
console.log(collect(numbers, duplicates())); // => [1, 2]
