import {
  averaging,
  counting,
  countingBy,
  first,
  Gatherer,
  gathering,
  greatest,
  head,
  running,
  summing,
  windowBy,
  windowFixed,
  windowSliding,
} from '../../src/index.js';
import { chunks, distinct, groups, mapOf, prefixes, runs, slides, sum } from '../plain.js';
import { ANYTHING, type Case, COMPOSITES, lawCase, ROWS, score, team } from './case.js';

const EIGHTHS = [0.5, -3, 8, 0.125, 2];
const total = (rows) => sum(rows.map(score));

/** The first three different items, and then how many there were. */
const threeDifferent = () =>
  Gatherer.of({
    initializer: () => new Set(),
    integrator(seen, item, push) {
      if (!seen.has(item)) push(item);
      return seen.add(item);
    },
    finisher: (seen, push) => push(seen.size),
    isDone: (seen) => seen.size === 3,
    codec: { encode: (seen) => [...seen], decode: (items) => new Set(items) },
  });

export const GATHERERS: Case[] = [
  lawCase(
    'Gatherer',
    'with every member',
    ANYTHING,
    () => gathering(threeDifferent()),
    (items) => [...distinct(items).slice(0, 3), Math.min(distinct(items).length, 3)],
  ),
  lawCase(
    'gathering',
    'held outputs into an early stop',
    ANYTHING,
    () => gathering(windowFixed(2), head(2)),
    (items) => chunks(items, 2).slice(0, 2),
  ),
  lawCase(
    'gathering',
    'into a grouping',
    ROWS,
    () =>
      gathering(
        running(counting()),
        countingBy((count) => count % 2),
      ),
    (rows) => mapOf(groups(rows.map((_, i) => (i + 1) % 2)), (all) => all.length),
  ),
  lawCase(
    'windowFixed',
    'of arrays',
    ANYTHING,
    () => gathering(windowFixed(3)),
    (items) => chunks(items, 3),
  ),
  lawCase(
    'windowFixed',
    'of sums',
    ROWS,
    () => gathering(windowFixed(4, summing(score))),
    (rows) => chunks(rows, 4).map(total),
  ),
  lawCase(
    'windowSliding',
    'of arrays',
    ANYTHING,
    () => gathering(windowSliding(3)),
    (items) => slides(items, 3),
  ),
  lawCase(
    'windowSliding',
    'of means, into an early stop',
    EIGHTHS,
    () => gathering(windowSliding(2, averaging()), head(4)),
    (items) =>
      slides(items, 2)
        .map(([a, b]) => (a + b) / 2)
        .slice(0, 4),
  ),
  lawCase(
    'windowBy',
    'a name, of sums',
    ROWS,
    () => gathering(windowBy(team, summing(score))),
    (rows) => runs(rows, team).map(([key, run]) => [key, total(run)]),
  ),
  lawCase(
    'windowBy',
    'composite keys, of early stops',
    COMPOSITES,
    () => gathering(windowBy((item) => item, first())),
    (items) => runs(items).map(([key, run]) => [key, run[0]]),
  ),
  lawCase(
    'running',
    'sum',
    ROWS,
    () => gathering(running(summing(score))),
    (rows) => prefixes(rows).map(total),
  ),
  lawCase(
    'running',
    'top two',
    EIGHTHS,
    () => gathering(running(greatest(2))),
    (items) => prefixes(items).map((prefix) => prefix.sort((a, b) => b - a).slice(0, 2)),
  ),
];
