import { P } from 'ts-pattern';
import {
  anyMatch,
  counting,
  countingBy,
  descending,
  first,
  groupingBy,
  groupingBySorted,
  head,
  least,
  otherwise,
  partitioningBy,
  routing,
  summing,
  teeing,
  toArray,
  when,
} from '../../src/index.js';
import { groups, itself, mapOf, sorted, sum } from '../plain.js';
import { ANYTHING, COMPOSITES, isRed, lawCase, ROWS, score, team } from './case.js';

const count = (items) => items.length;
const halves = (rows) => [rows.filter(isRed), rows.filter((row) => !isRed(row))];
const inKeyOrder = (entries, order = itself, sign = 1) =>
  sorted(entries, ([key]) => order(key), sign);
const isScored = (row) => typeof row.score === 'number';

export const PARTITIONING = [
  lawCase('partitioningBy', 'into arrays', ROWS, () => partitioningBy(isRed), halves),
  lawCase(
    'partitioningBy',
    'into one downstream that stops early',
    ROWS,
    () => partitioningBy(isRed, head(2)),
    (rows) => halves(rows).map((half) => half.slice(0, 2)),
  ),
  lawCase(
    'partitioningBy',
    'into two downstreams',
    ROWS,
    () => partitioningBy(isRed, counting(), first()),
    (rows) => [halves(rows)[0].length, halves(rows)[1][0]],
  ),
  lawCase(
    'routing',
    'to the first branch that matches, or to none',
    ROWS,
    () => routing({ red: when(isRed, head(2)), scored: when(isScored, first()) }),
    (rows) => ({ red: halves(rows)[0].slice(0, 2), scored: halves(rows)[1].find(isScored) }),
  ),
  lawCase(
    'when',
    'a pattern matches',
    ROWS,
    () => routing({ scored: when({ score: P.number }, toArray()) }),
    (rows) => ({ scored: rows.filter(isScored) }),
  ),
  lawCase(
    'otherwise',
    'takes the rest',
    ROWS,
    () => routing({ red: when({ team: 'red' }, counting()), rest: otherwise(toArray()) }),
    (rows) => ({ red: halves(rows)[0].length, rest: halves(rows)[1] }),
  ),

  lawCase(
    'groupingBy',
    'a string',
    ROWS,
    () => groupingBy(team),
    (rows) => mapOf(groups(rows, team)),
  ),
  lawCase(
    'groupingBy',
    'keys of any type',
    ANYTHING,
    () => groupingBy(itself),
    (items) => mapOf(groups(items)),
  ),
  lawCase(
    'groupingBy',
    'Dates and composite keys',
    COMPOSITES,
    () => groupingBy(itself, counting()),
    (items) => mapOf(groups(items), count),
  ),
  lawCase(
    'groupingBy',
    'into a downstream that stops early',
    ROWS,
    () => groupingBy(score, head(2)),
    (rows) => mapOf(groups(rows, score), (group) => group.slice(0, 2)),
  ),
  lawCase(
    'groupingBy',
    'twice over',
    ROWS,
    () => groupingBy(isRed, groupingBy(team, least(2, score))),
    (rows) =>
      mapOf(groups(rows, isRed), (half) =>
        mapOf(groups(half, team), (group) => sorted(group, score).slice(0, 2)),
      ),
  ),
  lawCase(
    'countingBy',
    'a key',
    ROWS,
    () => countingBy(team),
    (rows) => mapOf(groups(rows, team), count),
  ),
  lawCase(
    'countingBy',
    'items, small integers among them',
    [500, 3, -1, 0, 1.5, 2 ** 32],
    () => countingBy(),
    (items) => mapOf(groups(items), count),
  ),
  lawCase(
    'groupingBySorted',
    'with missing keys',
    ROWS,
    () => groupingBySorted(score),
    (rows) => mapOf(inKeyOrder(groups(rows, score))),
  ),
  lawCase(
    'groupingBySorted',
    'Dates, descending',
    [new Date(5), new Date(0), null, new Date(5)],
    () => groupingBySorted(itself, counting(), descending()),
    (items) => mapOf(inKeyOrder(groups(items), itself, -1), count),
  ),
  lawCase(
    'groupingBySorted',
    'keys that tie',
    ROWS,
    () => groupingBySorted(team, counting(), (name) => name.length > 3),
    (rows) =>
      mapOf(
        inKeyOrder(groups(rows, team), (name) => name.length > 3),
        count,
      ),
  ),

  lawCase(
    'teeing',
    'two and a merge',
    ROWS,
    () => teeing(summing(score), counting(), (total, n) => `${total}/${n}`),
    (rows) => `${sum(rows.map(score))}/${rows.length}`,
  ),
  lawCase(
    'teeing',
    'a record, in which one branch stops early',
    ROWS,
    () => teeing({ any: anyMatch(isRed), ['__proto__']: counting() }),
    (rows) => ({ any: rows.some(isRed), ['__proto__']: rows.length }),
  ),
  lawCase(
    'teeing',
    'a tuple, in which all stop early',
    ANYTHING,
    () => teeing([head(1), head(3)]),
    (items) => [items.slice(0, 1), items.slice(0, 3)],
  ),
];
