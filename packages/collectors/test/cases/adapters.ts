import { P } from 'ts-pattern';
import {
  anyMatch,
  collectingAndThen,
  counting,
  countingBy,
  distinctBy,
  filtering,
  flatMapping,
  head,
  mapping,
  matching,
  pairMapping,
  sorting,
  summing,
  toArray,
  unordered,
} from '../../src/index.js';
import { distinct, groups, isPresent, mapOf, pairs, sorted, sum } from '../plain.js';
import { ANYTHING, COMPOSITES, id, isRed, lawCase, ROWS, score, SCORES, team } from './case.js';

const BATCHES = [[1, 2], [], [null], new Set([3, 4, 5]), 'ab'];
const spread = (batches) => batches.flatMap((batch) => [...batch]);
const both = (a, b) => [a, b];
const isNegative = (row) => row.score < 0;
const inAnyOrder = (a, b) => [...a].sort().join('|') === [...b].sort().join('|');

export const ADAPTERS = [
  lawCase(
    'mapping',
    'into an array',
    ROWS,
    () => mapping(score),
    (rows) => rows.map(score),
  ),
  lawCase(
    'mapping',
    'into an early stop',
    ROWS,
    () => mapping(id, head(2)),
    (rows) => rows.map(id).slice(0, 2),
  ),
  lawCase('flatMapping', 'into an array', BATCHES, () => flatMapping((batch) => batch), spread),
  lawCase(
    'flatMapping',
    'into an early stop',
    BATCHES,
    () => flatMapping((batch) => batch, head(4)),
    (batches) => spread(batches).slice(0, 4),
  ),
  lawCase(
    'filtering',
    'into an array',
    ANYTHING,
    () => filtering(isPresent),
    (items) => items.filter(isPresent),
  ),
  lawCase(
    'filtering',
    'into an early stop',
    ROWS,
    () => filtering(isRed, head(2)),
    (rows) => rows.filter(isRed).slice(0, 2),
  ),
  lawCase(
    'matching',
    'into an array',
    ROWS,
    () => matching({ team: 'red' }),
    (rows) => rows.filter(isRed),
  ),
  lawCase(
    'matching',
    'into a count',
    ANYTHING,
    () => matching(P.nullish, counting()),
    (items) => items.filter((item) => !isPresent(item)).length,
  ),
  lawCase(
    'collectingAndThen',
    'a change in place',
    ANYTHING,
    () => collectingAndThen(toArray(), (items) => items.reverse()),
    (items) => items.toReversed(),
  ),
  lawCase(
    'collectingAndThen',
    'after an early stop',
    ROWS,
    () => collectingAndThen(head(2), (rows) => rows.map(id)),
    (rows) => rows.slice(0, 2).map(id),
  ),

  lawCase(
    'sorting',
    'items',
    SCORES,
    () => sorting(),
    (items) => sorted(items),
  ),
  lawCase(
    'sorting',
    'by key, into an early stop',
    ROWS,
    () => sorting(score, head(3)),
    (rows) => sorted(rows, score).slice(0, 3),
  ),
  lawCase(
    'sorting',
    'by comparator',
    ROWS,
    () => sorting((a, b) => a.team.length - b.team.length),
    (rows) => sorted(rows, (row) => row.team.length),
  ),
  lawCase(
    'distinctBy',
    'the item',
    ANYTHING,
    () => distinctBy(),
    (items) => distinct(items),
  ),
  lawCase(
    'distinctBy',
    'composite keys',
    COMPOSITES,
    () => distinctBy(),
    (items) => distinct(items),
  ),
  lawCase(
    'distinctBy',
    'a key, into an early stop',
    ROWS,
    () => distinctBy(team, anyMatch(isNegative)),
    (rows) => distinct(rows, team).some(isNegative),
  ),
  lawCase(
    'pairMapping',
    'into an array',
    ANYTHING,
    () => pairMapping(both),
    (items) => pairs(items, both),
  ),
  lawCase(
    'pairMapping',
    'into an early stop',
    ANYTHING,
    () => pairMapping(both, head(2)),
    (items) => pairs(items, both).slice(0, 2),
  ),
  lawCase(
    'pairMapping',
    'into a grouping',
    ROWS,
    () => pairMapping((a, b) => [a.team, b.team], countingBy()),
    (rows) => mapOf(groups(pairs(rows.map(team), both)), (all) => all.length),
  ),

  lawCase(
    'unordered',
    'array',
    ROWS,
    () => unordered(mapping(id)),
    (rows) => rows.map(id),
    inAnyOrder,
  ),
  lawCase(
    'unordered',
    'sum',
    ROWS,
    () => unordered(summing(score)),
    (rows) => sum(rows.map(score)),
  ),
];
