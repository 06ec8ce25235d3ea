import { meansOf, raceOf } from './race.js';
import { targetsOf } from './targets.js';

// The libraries are ES modules, which Jest does not load, and only the problems' names matter here.
jest.mock('./questions/index.js', () => ({ QUESTIONS: [{ name: 'one' }, { name: 'two' }] }));
jest.mock('./workloads/index.js', () => ({
  GENERAL_WORKLOADS: [{ name: 'one' }, { name: 'two' }],
}));
jest.mock('./workloads/top.js', () => ({
  randomTops: [{ name: 'top 10 by key, random' }, { name: 'top 10 by comparator, random' }],
  ascendingTops: [{ name: 'top 10 by comparator, ascending' }],
}));

const races = [
  raceOf('one', { loop: 10, foldwise: 5, closures: 10, duckdb: 2.5, lodash: 4, remeda: 20 }),
  raceOf('two', { loop: 2, foldwise: 16, closures: 18, duckdb: 2, lodash: 20 }),
];

const tops = [
  raceOf('top 10 by key, random', { loop: 1, foldwise: 1, closures: 3, lodash: 9 }),
  raceOf('top 10 by comparator, random', { loop: 1, foldwise: 9, closures: 99, lodash: 1 }),
  raceOf('top 10,000 by key, random', { loop: 1, foldwise: 1, closures: 3, lodash: 9 }),
  raceOf('top 10,000 by comparator, random', { loop: 1, foldwise: 1, closures: 3, lodash: 9 }),
  raceOf('top 10 by comparator, ascending', { loop: 1, foldwise: 7, closures: 3, lodash: 9 }),
];

const valuesOf = (finished) =>
  Object.fromEntries(targetsOf(finished).map(({ name, measure }) => [name, measure()]));

test('only a contender that ran every race has a mean', () => {
  expect(meansOf(races)).toEqual({
    foldwise: expect.closeTo(2),
    closures: expect.closeTo(3),
    duckdb: expect.closeTo(0.5),
    lodash: expect.closeTo(2),
  });
});

test('each target measures the mean or the worst of its own races', () => {
  expect(valuesOf([...races, ...tops])).toEqual({
    'the ten questions, against the loop': expect.closeTo(2),
    'the slowest question, against the loop': 8,
    'the ten questions, against DuckDB': expect.closeTo(4),
    'the top n of random input, against a hand-written heap': expect.closeTo(3),
    'the top n of ascending input, against a hand-written heap': expect.closeTo(7),
    'the slowest other workload, against the loop': 8,
    'the slowest workload, against its best library': 1.25,
    'the workloads on closures, against the loop': expect.closeTo(3),
  });
});

test('a target is left out if one of its races or contenders did not run', () => {
  const quick = ['one', 'two'].map((name) => raceOf(name, { loop: 1, foldwise: 2 }));
  expect(Object.keys(valuesOf([...quick, tops[0]]))).toEqual([
    'the ten questions, against the loop',
    'the slowest question, against the loop',
    'the slowest other workload, against the loop',
  ]);
});
