import {
  comparing,
  descending,
  greatest,
  joining,
  least,
  mapping,
  maxAll,
  maxBy,
  maxIndex,
  maxOf,
  minAll,
  minBy,
  minIndex,
  minOf,
  sorting,
} from '../../src/index.js';
import { isMissing, itself, ranks, sorted, ties } from '../plain.js';
import { id, lawCase, ROWS, score, SCORES, team } from './case.js';

const byTeamLength = (a, b) => a.team.length - b.team.length;
const teamLength = (row) => row.team.length;
const DATES = [new Date(5), new Date(NaN), new Date(0), null, new Date(5)];

const DIRECTIONS = [
  { sign: 1, ...named({ least, minBy, minOf, minIndex, minAll }) },
  { sign: -1, ...named({ greatest, maxBy, maxOf, maxIndex, maxAll }) },
];

function named(factories) {
  const [best, by, of, index, all] = Object.entries(factories).map(([name, make]) => ({
    name,
    make,
  }));
  return { best, by, of, index, all };
}

export const RANKING = [
  ...DIRECTIONS.flatMap(({ sign, best, by, of, index, all }) => {
    const top = (n, key) => (items) => sorted(items, key, sign).slice(0, n);
    const bestKey = (key) => (items) =>
      sorted(items.map(key), itself, sign).find((value) => !isMissing(value));
    return [
      ...[0, 1, 3, 10, Infinity].map((n) =>
        lawCase(best.name, `${n} by key`, ROWS, () => best.make(n, score), top(n, score)),
      ),
      lawCase(
        best.name,
        'by comparator',
        ROWS,
        () => best.make(3, byTeamLength),
        top(3, teamLength),
      ),
      lawCase(best.name, 'of numbers', SCORES, () => best.make(3), top(3)),
      lawCase(best.name, 'of Dates', DATES, () => best.make(2), top(2)),
      lawCase(
        by.name,
        'by key',
        ROWS,
        () => by.make(score),
        (rows) => top(1, score)(rows)[0],
      ),
      lawCase(
        by.name,
        'by comparator',
        ROWS,
        () => by.make(byTeamLength),
        (rows) => top(1, teamLength)(rows)[0],
      ),
      lawCase(of.name, 'a key', ROWS, () => of.make(score), bestKey(score)),
      lawCase(of.name, 'numbers', SCORES, () => of.make(), bestKey(itself)),
      lawCase(
        index.name,
        'by key',
        ROWS,
        () => index.make(score),
        (rows) => ranks(rows, score, sign)[0],
      ),
      lawCase(
        all.name,
        'by key',
        ROWS,
        () => all.make(score),
        (rows) => ties(rows, score, sign),
      ),
      lawCase(
        all.name,
        'by comparator, into a downstream',
        ROWS,
        () => all.make(byTeamLength, mapping(id, joining())),
        (rows) => ties(rows, teamLength, sign).map(id).join(''),
      ),
    ];
  }),
  lawCase(
    'least',
    'by an array of keys',
    ROWS,
    () => least(3, (row) => [row.team, row.id]),
    (rows) => sorted(sorted(rows, id), team).slice(0, 3),
  ),
  lawCase(
    'comparing',
    'two keys',
    ROWS,
    () => sorting(comparing(team, score)),
    (rows) => sorted(sorted(rows, score), team),
  ),
  lawCase(
    'comparing',
    'a comparator and a descending key, for greatest',
    ROWS,
    () => greatest(4, comparing(byTeamLength, descending(score))),
    (rows) => sorted(sorted(rows, score), teamLength, -1).slice(0, 4),
  ),
  lawCase(
    'descending',
    'a key',
    ROWS,
    () => least(3, descending(score)),
    (rows) => sorted(rows, score, -1).slice(0, 3),
  ),
  lawCase(
    'descending',
    'items',
    SCORES,
    () => sorting(descending()),
    (items) => sorted(items, itself, -1),
  ),
];
