// Random nested collectors over rows, each with the plain array code that it must equal.

import { Collector } from '@foldwise/core';
import fc from 'fast-check';
import * as c from '../src/index.js';
import { id, isRed, score, team } from './cases/case.js';
import {
  distinct,
  groups,
  limited,
  mapOf,
  mean,
  pairs,
  ranks,
  sorted,
  sum,
  ties,
} from './plain.js';

/** A failure prints `text`, the composition as it would be written. */
function model(text, collector, oracle) {
  return { collector, oracle, [fc.toStringMethod]: () => text, toString: () => text };
}

/** A user's own state, which travels only by its codec. */
class Trail {
  #ids;
  constructor(ids) {
    this.#ids = ids;
  }
  plus(ids) {
    return new Trail(this.#ids + ids);
  }
  toString() {
    return this.#ids;
  }
}

const trail = (combiner) =>
  Collector.of({
    supplier: () => new Trail(''),
    accumulator: (state, row) => state.plus(row.id),
    combiner,
    finisher: String,
    codec: { encode: String, decode: (ids) => new Trail(ids) },
  });

const ids = (rows) => rows.map(id).join('');
const isHigh = (row) => row.score > 1;
const isLow = (row) => !isHigh(row);
const negated = (row) => ({ ...row, score: row.score && -row.score });
const copies = (row) => Array(Math.abs(row.score ?? 0) % 3).fill(row);
const joined = (a, b) => ({ ...b, id: a.id + b.id, team: a.team });
const teamAndHigh = (row) => [row.team, isHigh(row)];
const LEAST = { keep: 'least', by: score };

const LEAVES = [
  model('counting()', c.counting(), (rows) => rows.length),
  model('toArray()', c.toArray(), (rows) => rows),
  model('summing(score)', c.summing(score), (rows) => sum(rows.map(score))),
  model('averaging(score)', c.averaging(score), (rows) => mean(rows.map(score))),
  ...[0, 1, 3].map((n) => model(`head(${n})`, c.head(n), (rows) => rows.slice(0, n))),
  model('tail(2)', c.tail(2), (rows) => rows.slice(-2)),
  model('first()', c.first(), (rows) => rows.at(0)),
  model('last()', c.last(), (rows) => rows.at(-1)),
  model('anyMatch(isHigh)', c.anyMatch(isHigh), (rows) => rows.some(isHigh)),
  model('allMatch(isRed)', c.allMatch(isRed), (rows) => rows.every(isRed)),
  model('least(2, score)', c.least(2, score), (rows) => sorted(rows, score).slice(0, 2)),
  model('maxIndex(score)', c.maxIndex(score), (rows) => ranks(rows, score, -1)[0]),
  model('distinctCount(team)', c.distinctCount(team), (rows) => distinct(rows, team).length),
  model(
    'toMap(team, id, concat)',
    c.toMap(team, id, (a, b) => a + b),
    (rows) => mapOf(groups(rows, team), ids),
  ),
  model('limitedMatch(isRed, 1)', c.limitedMatch(isRed, 1), (rows) =>
    limited(rows, { test: isRed }, 1),
  ),
  model('limitedPerKey(team, 1, LEAST)', c.limitedPerKey(team, 1, LEAST), (rows) =>
    limited(rows, { key: team }, 1, LEAST),
  ),
  model(
    'trail',
    trail((left, right) => left.plus(right)),
    ids,
  ),
  model('trail with no combiner', trail(undefined), ids),
];

/** Each is a name, the combinator, and what it does with the rows and its downstream's oracle. */
const WRAPPERS = [
  ['mapping(negated', (d) => c.mapping(negated, d), (rows, d) => d(rows.map(negated))],
  ['filtering(isHigh', (d) => c.filtering(isHigh, d), (rows, d) => d(rows.filter(isHigh))],
  ['matching(red', (d) => c.matching({ team: 'red' }, d), (rows, d) => d(rows.filter(isRed))],
  ['flatMapping(copies', (d) => c.flatMapping(copies, d), (rows, d) => d(rows.flatMap(copies))],
  ['pairMapping(joined', (d) => c.pairMapping(joined, d), (rows, d) => d(pairs(rows, joined))],
  ['sorting(score', (d) => c.sorting(score, d), (rows, d) => d(sorted(rows, score))],
  ['distinctBy(team', (d) => c.distinctBy(team, d), (rows, d) => d(distinct(rows, team))],
  ['maxAll(score', (d) => c.maxAll(score, d), (rows, d) => d(ties(rows, score, -1))],
  [
    'boxed(result',
    (d) => c.collectingAndThen(d, (box) => ({ box })),
    (rows, d) => ({ box: d(rows) }),
  ],
  ...[team, score, teamAndHigh].map((key) => [
    `groupingBy(${key.name}`,
    (d) => c.groupingBy(key, d),
    (rows, d) => mapOf(groups(rows, key), d),
  ]),
  [
    'groupingBySorted(score',
    (d) => c.groupingBySorted(score, d),
    (rows, d) =>
      mapOf(
        sorted(groups(rows, score), ([key]) => key),
        d,
      ),
  ],
  [
    'partitioningBy(isHigh',
    (d) => c.partitioningBy(isHigh, d),
    (rows, d) => [d(rows.filter(isHigh)), d(rows.filter(isLow))],
  ],
  [
    'skipping(isRed',
    (d) =>
      Collector.of({
        ...d,
        accumulator: (state, row) => (isRed(row) ? state : d.accumulator(state, row)),
      }),
    (rows, d) => d(rows.filter((row) => !isRed(row))),
  ],
];

const FORKS = [
  ['teeing(tuple', (a, b) => c.teeing([a, b]), (rows, a, b) => [a(rows), b(rows)]],
  ['teeing(record', (a, b) => c.teeing({ a, b }), (rows, a, b) => ({ a: a(rows), b: b(rows) })],
  ['teeing(swap', (a, b) => c.teeing(a, b, (x, y) => [y, x]), (rows, a, b) => [b(rows), a(rows)]],
  [
    'partitioningBy(isHigh',
    (a, b) => c.partitioningBy(isHigh, a, b),
    (rows, a, b) => [a(rows.filter(isHigh)), b(rows.filter(isLow))],
  ],
  [
    'routing(isHigh, isRed',
    (a, b) => c.routing({ a: c.when(isHigh, a), b: c.when(isRed, b) }),
    (rows, a, b) => ({ a: a(rows.filter(isHigh)), b: b(rows.filter(isLow).filter(isRed)) }),
  ],
];

function compose([[name, combinator, oracle], ...parts]) {
  return model(
    `${name}, ${parts.join(', ')})`,
    combinator(...parts.map((part) => part.collector)),
    (rows) => oracle(rows, ...parts.map((part) => part.oracle)),
  );
}

/** Compositions that nest up to `depth` deep. */
export function compositions(depth) {
  const leaf = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaf;
  const inner = compositions(depth - 1);
  return fc.oneof(
    { withCrossShrink: true },
    leaf,
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...WRAPPERS), inner).map(compose) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...FORKS), inner, inner).map(compose) },
  );
}
