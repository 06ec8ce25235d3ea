import { Collector } from '@foldwise/core';
import {
  allMatch,
  anyMatch,
  extractFirst,
  first,
  head,
  last,
  limitedMatch,
  limitedPerKey,
  noneMatch,
  onlyOne,
  tail,
} from '../../src/index.js';
import { isPresent, itself, limited } from '../plain.js';
import { ANYTHING, COMPOSITES, isRed, lawCase, ROWS, score, SCORES, team } from './case.js';

const MODES = [
  { keep: 'first' },
  { keep: 'last' },
  { keep: 'least', by: score },
  { keep: 'greatest', by: score },
];
const isNotBlue = (row) => row.team !== 'blue';
const isNotThree = (item) => item !== 3;

/** A throw is a failure to the checker, so here it becomes a result. */
function catching(collector) {
  function finisher(state) {
    try {
      return { only: collector.finisher(state) };
    } catch (error) {
      return /none|several/.exec(error.message)[0];
    }
  }
  return Collector.of({ ...collector, finisher });
}

function extracted(items, test) {
  const index = items.findIndex(test);
  return { found: items[index], rest: items.filter((_, i) => i !== index) };
}

export const SELECTION = [
  ...MODES.flatMap((options) => [
    ...[0, 2].map((n) =>
      lawCase(
        'limitedMatch',
        `keeping the ${options.keep} ${n}`,
        ROWS,
        () => limitedMatch(isNotBlue, n, options),
        (rows) => limited(rows, { test: isNotBlue }, n, options),
      ),
    ),
    lawCase(
      'limitedPerKey',
      `keeping the ${options.keep} 2`,
      ROWS,
      () => limitedPerKey(team, 2, options),
      (rows) => limited(rows, { key: team }, 2, options),
    ),
  ]),
  ...[10, Infinity].map((n) =>
    lawCase(
      'limitedMatch',
      `of ${n}, by default`,
      ROWS,
      () => limitedMatch(isRed, n),
      (rows) => limited(rows, { test: isRed }, n),
    ),
  ),
  lawCase(
    'limitedMatch',
    'keeping the greatest items',
    SCORES,
    () => limitedMatch(isNotThree, 1, { keep: 'greatest' }),
    (items) => limited(items, { test: isNotThree }, 1, { keep: 'greatest' }),
  ),
  lawCase(
    'limitedMatch',
    'keeping the least by a comparator',
    ROWS,
    () =>
      limitedMatch(isNotBlue, 2, { keep: 'least', by: (a, b) => b.team.length - a.team.length }),
    (rows) =>
      limited(rows, { test: isNotBlue }, 2, { keep: 'greatest', by: (row) => row.team.length }),
  ),
  lawCase(
    'limitedPerKey',
    'of composite keys',
    COMPOSITES,
    () => limitedPerKey(itself, 1),
    (items) => limited(items, { key: itself }, 1),
  ),
  lawCase(
    'extractFirst',
    'of rows',
    ROWS,
    () => extractFirst(isRed),
    (rows) => extracted(rows, isRed),
  ),
  lawCase(
    'extractFirst',
    'of missing items',
    ANYTHING,
    () => extractFirst((item) => !isPresent(item)),
    (items) => extracted(items, (item) => !isPresent(item)),
  ),

  ...[0, 2, 10, Infinity].flatMap((n) => [
    lawCase(
      'head',
      `${n}`,
      ANYTHING,
      () => head(n),
      (items) => items.slice(0, n),
    ),
    lawCase(
      'tail',
      `${n}`,
      ANYTHING,
      () => tail(n),
      (items) => items.filter((_, i) => i >= items.length - n),
    ),
  ]),
  lawCase(
    'first',
    'of any items',
    ANYTHING,
    () => first(),
    (items) => items.at(0),
  ),
  lawCase(
    'last',
    'of any items',
    ANYTHING,
    () => last(),
    (items) => items.at(-1),
  ),
  lawCase(
    'onlyOne',
    'with its errors as results',
    ANYTHING,
    () => catching(onlyOne()),
    (items) => ['none', { only: items[0] }][items.length] ?? 'several',
  ),

  lawCase(
    'anyMatch',
    'a test',
    ROWS,
    () => anyMatch(isRed),
    (rows) => rows.some(isRed),
  ),
  lawCase(
    'allMatch',
    'a test',
    ANYTHING,
    () => allMatch(isPresent),
    (items) => items.every(isPresent),
  ),
  lawCase(
    'noneMatch',
    'a test',
    ROWS,
    () => noneMatch(isRed),
    (rows) => !rows.some(isRed),
  ),
];
