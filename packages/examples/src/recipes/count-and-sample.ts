/**
 * Count all matches and keep the first few, in one pass
 *
 * `teeing` gives each match to two collectors: one counts them all, and the other keeps ten. That
 * is a page of results with its total, from a source that is read only once.
 *
 * @group reports
 * @rank 60
 * @keywords the first page of results with a total
 */
import { collect, counting, filtering, head, teeing } from 'foldwise';

const numbers = Array(100).keys();

const { total, page } = collect(
  numbers,
  filtering((n) => n % 2 === 0, teeing({ total: counting(), page: head(10) })),
);

console.log(total); // => 50
console.log(page); // => [0, 2, 4, 6, 8, 10, 12, 14, 16, 18]
