/**
 * Find the first match and remove it from a list
 *
 * `extractFirst` gives the first item that passes the test, and a new list of all the others. With
 * no match, `found` is `undefined`.
 *
 * @group lists
 * @rank 60
 * @keywords findIndex and splice, pull
 */
import { collect, extractFirst } from 'foldwise';

const { found, rest } = collect(
  [1, 2, 3, 4, 5],
  extractFirst((n) => n > 2),
);

console.log(found); // => 3
console.log(rest); // => [1, 2, 4, 5]
