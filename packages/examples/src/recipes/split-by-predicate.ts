/**
 * Split a list by one predicate, or by several
 *
 * `partitioningBy` gives the matching items and the rest. `routing` takes any number of predicates
 * or ts-pattern patterns, and the first branch that matches gets the item.
 *
 * @group lists
 * @rank 10
 * @keywords partition, split an array by a condition, CASE WHEN
 */
import { collect, otherwise, partitioningBy, routing, toArray, when } from 'foldwise';
import { P } from 'ts-pattern';

const words = ['foo', 'bar', 'hello', 'world'];

const sides = collect(
  words,
  partitioningBy((word) => word.length > 3),
);
console.log(sides); // => [['hello', 'world'], ['foo', 'bar']]

const routed = collect(
  words,
  routing({
    long: when((word) => word.length > 3, toArray()),
    withO: when(P.string.includes('o'), toArray()),
    rest: otherwise(toArray()),
  }),
);
console.log(routed); // => { long: ['hello', 'world'], withO: ['foo'], rest: ['bar'] }
