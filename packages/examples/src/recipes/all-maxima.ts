/**
 * Get all the maximum items, not just one
 *
 * `maxAll` keeps every item that ties for the maximum, in one pass. It takes an order, and a
 * collector for the ties.
 *
 * @group ranking
 * @rank 40
 * @keywords ties, joint winners
 */
import { collect, joining, maxAll } from 'foldwise';

console.log(collect([1, 3, 5, 3, 2, 3, 5], maxAll())); // => [5, 5]

const longest = collect(
  ['a', 'bb', 'c', 'dd'],
  maxAll((word) => word.length, joining(',')),
);
console.log(longest); // => 'bb,dd'
