/**
 * Remove matching items except the N greatest
 *
 * Drop the red cars except the two oldest, then sort by age. `limitedMatch` keeps every item that
 * fails the test, and holds only the best two that pass.
 *
 * @group ranking
 * @rank 80
 */
import { collect, limitedMatch, sorting } from 'foldwise';

const cars = [
  { color: 'red', age: 25 },
  { color: 'red', age: 23 },
  { color: 'red', age: 27 },
  { color: 'black', age: 19 },
  { color: 'green', age: 23 },
  { color: 'green', age: 29 },
];

const kept = collect(
  cars,
  limitedMatch((car) => car.color === 'red', 2, { keep: 'greatest', by: (car) => car.age }),
);
const byAge = collect(
  kept,
  sorting((car) => car.age),
);

console.log(byAge.map((car) => `${car.color} ${car.age}`));
// => ['black 19', 'green 23', 'red 25', 'red 27', 'green 29']
