/**
 * Check whether a value is present, stopping at the first hit
 *
 * `anyMatch` is done at the first item that passes, so nothing after it is read. That holds for
 * generators and streams too, which are then closed.
 *
 * @group lists
 * @rank 30
 * @keywords contains, includes, some, EXISTS, short-circuit, early exit, break
 */
import { anyMatch, collect } from 'foldwise';

let reads = 0;

function* codes(): Generator<string> {
  for (const code of ['AB', 'BC', 'CD', 'AE']) {
    reads++;
    yield code;
  }
}

console.log(
  collect(
    codes(),
    anyMatch((code) => code === 'BC'),
  ),
); // => true
console.log(reads); // => 2
