/**
 * Find the N most frequent items
 *
 * `countingBy` makes a frequency map. A `Map` is an iterable of `[key, count]` entries, so
 * `greatest` can rank it; a tie goes to the key seen first.
 *
 * @group ranking
 * @rank 25
 * @keywords most common, commonest, word count, most_common, popular
 */
import { collect, countingBy, greatest } from 'foldwise';

const counts = collect(['a', 'b', 'a', 'c', 'b', 'a'], countingBy());
const topTwo = collect(
  counts,
  greatest(2, ([, count]) => count),
);

console.log(counts); // => Map { 'a' => 3, 'b' => 2, 'c' => 1 }
console.log(topTwo); // => [['a', 3], ['b', 2]]
