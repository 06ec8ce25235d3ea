/**
 * Keep only the first N matches, and everything else
 *
 * `limitedMatch` lets two reds through and drops the later ones. All other items stay where they
 * were.
 *
 * @group lists
 * @rank 80
 * @keywords cap, quota
 */
import { collect, limitedMatch } from 'foldwise';

const balls = ['blue 1', 'blue 2', 'red 3', 'red 4', 'green 5', 'red 6', 'yellow 7'];

const kept = collect(
  balls,
  limitedMatch((ball) => ball.startsWith('red'), 2),
);

console.log(kept); // => ['blue 1', 'blue 2', 'red 3', 'red 4', 'green 5', 'yellow 7']
