import { meansOf, raceOf } from './race.js';
import { questionTargets, workloadTargets } from './targets.js';

const races = [
  raceOf('one', { loop: 10, foldwise: 5, closures: 10, duckdb: 2.5, lodash: 4, remeda: 20 }),
  raceOf('two', { loop: 2, foldwise: 16, closures: 18, duckdb: 2, lodash: 20 }),
];

test('only a contender that ran every race has a mean', () => {
  expect(meansOf(races)).toEqual({
    foldwise: expect.closeTo(2),
    closures: expect.closeTo(3),
    duckdb: expect.closeTo(0.5),
    lodash: expect.closeTo(2),
  });
});

test('each target measures its mean or its worst race', () => {
  const targets = [...questionTargets(races), ...workloadTargets(races)];
  expect(targets.map(({ method, measure }) => [method, measure()])).toEqual([
    ['The geometric mean.', expect.closeTo(2)],
    ['On two.', 8],
    ['The geometric mean.', expect.closeTo(4)],
    ['On two.', 8],
    ['On one.', 1.25],
    ['The geometric mean.', expect.closeTo(3)],
  ]);
});
