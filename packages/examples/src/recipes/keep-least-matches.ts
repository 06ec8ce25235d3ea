/**
 * Remove matching items except the N smallest
 *
 * Drop the red cars except the two youngest, then sort by age. Both steps keep the input's order,
 * so of the two cars aged 23 the red one stays first.
 *
 * @group ranking
 * @rank 85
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
  limitedMatch((car) => car.color === 'red', 2, { keep: 'least', by: (car) => car.age }),
);
const byAge = collect(
  kept,
  sorting((car) => car.age),
);

console.log(byAge.map((car) => `${car.color} ${car.age}`));
// => ['black 19', 'red 23', 'green 23', 'red 25', 'green 29']
