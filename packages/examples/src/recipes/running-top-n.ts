/**
 * Keep a running top N as data arrives
 *
 * `accumulate` takes the populations of cities as they are reported, and holds only the five
 * greatest. Each result is a copy, which later reports leave alone.
 *
 * @group ranking
 * @rank 50
 * @keywords live leaderboard, high scores
 */
import { accumulate, greatest } from 'foldwise';

const topFive = accumulate(greatest<number>(5));

topFive.addAll([1028225, 3985516, 1429653, 2325353, 1759943]);
const earlier = topFive.result();

topFive.add(8177025);
topFive.addAll([1598964, 1585480, 1429653, 2671635, 1348886]);

console.log(topFive.result()); // => [8177025, 3985516, 2671635, 2325353, 1759943]
console.log(earlier); // => [3985516, 2325353, 1759943, 1429653, 1028225]
