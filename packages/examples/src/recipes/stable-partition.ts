/**
 * Move matching items to the front, keeping their order
 *
 * Partition around the pivot, then join the two sides. The answer is the same when the input comes
 * in parts that are read concurrently.
 *
 * @group lists
 * @rank 70
 * @keywords stable partition, pin to the top
 */
import { collect, collectingAndThen, collectPartitions, partitioningBy } from 'foldwise';

const pivot = 5;
const smallFirst = collectingAndThen(
  partitioningBy((n: number) => n < pivot),
  (sides) => sides.flat(),
);

console.log(collect([5, 1, 8, 3, 9, 2], smallFirst)); // => [1, 3, 2, 5, 8, 9]

const parts = [[5, 1], [8], [3, 9, 2]];
console.log(await collectPartitions(parts, smallFirst)); // => [1, 3, 2, 5, 8, 9]
