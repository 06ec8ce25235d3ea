/**
 * Find the missing numbers in a sequence of ids
 *
 * `gaps` gives the integers that are missing between the least and the greatest, as inclusive
 * ranges. The ids may come in any order.
 *
 * @group lists
 * @rank 50
 * @keywords gaps and islands, holes in a sequence
 */
import { collect, gaps } from 'foldwise';

const missingIds = gaps((id: string) => Number(id.slice(1)));

console.log(collect(['N1', 'N2', 'N3', 'N5', 'N7', 'N14'], missingIds));
// => [[4, 4], [6, 6], [8, 13]]
console.log(collect(['N3', 'N7', 'N4', 'N5', 'N2'], missingIds)); // => [[6, 6]]
