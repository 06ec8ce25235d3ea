/**
 * Compare each item with the next one
 *
 * `pairMapping` sees every pair of neighbours, even where the input is split between them. Here it
 * finds the values that precede a larger one.
 *
 * @group lists
 * @rank 40
 * @keywords LAG, LEAD, diff, shift, pairwise, previous row, adjacent items
 */
import { collect, flatMapping, pairMapping } from 'foldwise';

const beforeLarger = collect(
  [10, 1, 15, 30, 2, 6],
  pairMapping(
    (value, next) => (value < next ? [value] : []),
    flatMapping((values) => values),
  ),
);

console.log(beforeLarger); // => [1, 15, 2]
