/**
 * Get the top N of each group
 *
 * Each group holds only its N best items so far, and nothing else is sorted. Of two items that tie,
 * the earlier wins. For one flat list in the order of the input, use `limitedPerKey`.
 *
 * @group ranking
 * @rank 5
 * @keywords top n per group, greatest n per group, best in each category, ROW_NUMBER, PARTITION BY,
 *   groupby nlargest, groupby head
 */
import { collect, greatest, groupingToObject } from 'foldwise';

const scores = [
  { team: 'red', player: 'Ada', points: 7 },
  { team: 'blue', player: 'Ben', points: 4 },
  { team: 'red', player: 'Cy', points: 3 },
  { team: 'red', player: 'Di', points: 9 },
];

const topTwo = collect(
  scores,
  groupingToObject(
    (score) => score.team,
    greatest(2, (score) => score.points),
  ),
);

console.log(topTwo);
// => {
//   red: [{ team: 'red', player: 'Di', points: 9 }, { team: 'red', player: 'Ada', points: 7 }],
//   blue: [{ team: 'blue', player: 'Ben', points: 4 }],
// }
