import {
  distinctBy,
  distinctCount,
  duplicates,
  gaps,
  groupRuns,
  joining,
  mode,
  reducing,
  singletons,
  toArray,
  toMap,
  toObject,
  toSet,
} from '../../src/index.js';
import { distinct, groups, isPresent, itself, mapOf, pairs, sorted } from '../plain.js';
import { ANYTHING, COMPOSITES, id, lawCase, ROWS, score, team } from './case.js';

const WORDS = ['a', '', 'bc', 'a,'];
const concat = (left, right) => left + right;
const later = (_, right) => right;
const ids = (rows) => rows.map(id).join('');
const sameTeam = (a, b) => a.team === b.team;
const sameType = (a, b) => typeof a === typeof b;

function firstItems(items, key, isWanted) {
  return groups(items, key).flatMap(([, all]) => (isWanted(all.length) ? [all[0]] : []));
}

function commonest(items, key) {
  return sorted(groups(items, key), ([, all]) => all.length, -1)[0]?.[0];
}

function missingRanges(values) {
  return pairs(sorted(values.filter(isPresent)), (a, b) => [a + 1, b - 1]).filter(
    ([from, to]) => from <= to,
  );
}

function runs(items, test) {
  const starts = [...items.keys()].filter((i) => i === 0 || !test(items[i - 1], items[i]));
  return starts.map((start, i) => items.slice(start, starts[i + 1]));
}

export const CONTAINERS = [
  lawCase('toArray', 'of any items', ANYTHING, () => toArray(), itself),
  lawCase(
    'toSet',
    'of any items',
    ANYTHING,
    () => toSet(),
    (items) => new Set(items),
  ),
  lawCase(
    'toMap',
    'of distinct keys',
    ROWS,
    () => distinctBy(id, toMap(id)),
    (rows) => new Map(rows.map((row) => [row.id, row])),
  ),
  lawCase(
    'toMap',
    'with a merge',
    ROWS,
    () => toMap(team, id, concat),
    (rows) => mapOf(groups(rows, team), ids),
  ),
  lawCase(
    'toMap',
    'of missing values',
    ROWS,
    () => toMap(team, score, later),
    (rows) => new Map(rows.map((row) => [row.team, row.score])),
  ),
  lawCase(
    'toMap',
    'of composite keys',
    COMPOSITES,
    () => toMap(itself, () => 1, concat),
    (items) => mapOf(groups(items), (all) => all.length),
  ),
  lawCase(
    'toObject',
    'of distinct keys',
    ROWS,
    () => distinctBy(id, toObject(id)),
    (rows) => Object.fromEntries(rows.map((row) => [row.id, row])),
  ),
  lawCase(
    'toObject',
    'with a merge',
    ROWS,
    () => toObject(team, id, concat),
    (rows) => Object.fromEntries(mapOf(groups(rows, team), ids)),
  ),
  lawCase(
    'joining',
    'any items',
    ANYTHING,
    () => joining(),
    (items) => items.map(String).join(''),
  ),
  lawCase(
    'joining',
    'with a prefix and a suffix',
    WORDS,
    () => joining(',', { prefix: '<', suffix: '>' }),
    (words) => `<${words.join(',')}>`,
  ),
  ...[{ limit: 0 }, { limit: 2, ellipsis: 'etc' }].map((options) =>
    lawCase(
      'joining',
      `up to ${options.limit}`,
      WORDS,
      () => joining(', ', options),
      (words) =>
        words
          .slice(0, options.limit + 1)
          .fill(options.ellipsis ?? '...', options.limit)
          .join(', '),
    ),
  ),
  lawCase(
    'reducing',
    'with no identity',
    WORDS,
    () => reducing(concat),
    (words) => (words.length > 0 ? words.join('') : undefined),
  ),
  lawCase(
    'reducing',
    'from an identity',
    WORDS,
    () => reducing('', concat),
    (words) => words.join(''),
  ),
  lawCase(
    'reducing',
    'missing items',
    ANYTHING,
    () => reducing((left) => left),
    (items) => items[0],
  ),

  ...[
    ['rows by a key', ROWS, score],
    ['any items', ANYTHING],
    ['composite keys', COMPOSITES],
  ].flatMap(([variant, items, key]) => [
    lawCase(
      'singletons',
      `of ${variant}`,
      items,
      () => singletons(key),
      (all) => firstItems(all, key, (count) => count === 1),
    ),
    lawCase(
      'duplicates',
      `of ${variant}`,
      items,
      () => duplicates(key),
      (all) => firstItems(all, key, (count) => count > 1),
    ),
    lawCase(
      'distinctCount',
      `of ${variant}`,
      items,
      () => distinctCount(key),
      (all) => distinct(all, key).length,
    ),
    lawCase(
      'mode',
      `of ${variant}`,
      items,
      () => mode(key),
      (all) => commonest(all, key),
    ),
  ]),

  lawCase('gaps', 'between items', [3, 7, null, 4, -2, 2 ** 40], () => gaps(), missingRanges),
  lawCase(
    'gaps',
    'between values',
    ROWS,
    () => gaps(score),
    (rows) => missingRanges(rows.map(score)),
  ),
  lawCase(
    'groupRuns',
    'of rows',
    ROWS,
    () => groupRuns(sameTeam),
    (rows) => runs(rows, sameTeam),
  ),
  lawCase(
    'groupRuns',
    'of any items',
    ANYTHING,
    () => groupRuns(sameType),
    (items) => runs(items, sameType),
  ),
];
