/**
 * Find the N smallest items without sorting
 *
 * `least` reads any iterable once and holds only N items. The source stays as it was.
 *
 * @group ranking
 * @rank 15
 * @keywords top n, top k, n largest, bottom n, nsmallest, nlargest, partial sort, heap
 */
import { collect, least } from 'foldwise';

const numbers = new Set([9, 4, 7, 1, 8]);

console.log(collect(numbers, least(3))); // => [1, 4, 7]
console.log(numbers); // => Set { 9, 4, 7, 1, 8 }
