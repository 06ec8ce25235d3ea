import {
  annotating,
  binningByPeriod,
  descending,
  groupingWithSubtotals,
  periodOf,
  quantiles,
  ranks,
  routingBy,
  summingDecimal,
  toArray,
  averagingWeighted,
  binning,
  counting,
  groupingBy,
  groupingByEach,
  groupingToObject,
  groupingToRows,
  head,
  summing,
} from '../../src/index.js';
import { distinct, groups, isPresent, itself, mapOf, sorted, sum } from '../plain.js';
import { type Case, COMPOSITES, isRed, lawCase, ROWS, score, team } from './case.js';

const count = (items) => items.length;

/** `groups`, after an entry for each of `keys`. */
function groupsIncluding(keys, items, key) {
  const entries = [...keys.map((each) => [each]), ...items.map((item) => [key(item), item])];
  return groups(entries, ([each]) => each).map(([each, all]) => [
    each,
    all.flatMap((entry) => entry.slice(1)),
  ]);
}

function binsBetween(edges, items, value) {
  return edges.slice(1).map((to, i) => ({
    from: edges[i],
    to,
    result: items.filter((x) => isPresent(value(x)) && edges[i] <= value(x) && value(x) < to),
  }));
}

function weightedMean(pairs) {
  const kept = pairs.filter(([x, weight]) => isPresent(x) && weight);
  if (kept.length === 0) return undefined;
  const values = kept.map(([x]) => x);
  const mean = sum(kept.map(([x, weight]) => x * weight)) / sum(kept.map(([, weight]) => weight));
  return Math.min(Math.max(mean, Math.min(...values)), Math.max(...values));
}

const weighted = () =>
  averagingWeighted(
    (pair) => pair[0],
    (pair) => pair[1],
  );
const WEIGHTED = [
  [0.1, 3],
  [0.1, 0.7],
  [-1e15, 0.3],
  [null, 2],
  [5, null],
  [99, 0],
];
const TAGS = [['a', 'b', 'a'], [], null, ['b', null], [new Date(0), new Date(0)], undefined];
const TENTHS = [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];

const DATES = ['2024-03-31', null, '2023-12-31T23:30', '2024-03-01', '2024-01-15'];
const MONTHS = ['2023-12', '2024-01', '2024-02', '2024-03'];

/** Each amount, in thousandths, and its decimals. */
const AMOUNTS = new Map<unknown, number[]>([
  [0.1, [100, 1]],
  ['0.20', [200, 2]],
  [3n, [3000, 0]],
  ['-1e-3', [-1, 3]],
  [null, [0, 0]],
]);

const summaryOf = (rows) => ({ n: rows.length, some: rows.slice(0, 2) });

export const REPORTS: Case[] = [
  lawCase(
    'groupingToRows',
    'sorted',
    ROWS,
    () => groupingToRows({ team }, { n: counting(), some: head(2) }, { sorted: true }),
    (rows) =>
      sorted(groups(rows, team), ([team]) => team).map(([team, group]) => ({
        team,
        ...summaryOf(group),
      })),
  ),
  lawCase(
    'groupingToRows',
    'no keys',
    ROWS,
    () => groupingToRows({}, { n: counting(), some: head(2) }),
    (rows) => [summaryOf(rows)],
  ),
  lawCase(
    'groupingWithSubtotals',
    'two keys',
    ROWS,
    () => groupingWithSubtotals({ red: isRed, score }, { n: counting(), some: head(2) }),
    (rows) => [
      ...groups(rows, isRed).flatMap(([red, outer]) => [
        ...groups(outer, score).map(([score, inner]) => ({
          level: 2,
          red,
          score,
          ...summaryOf(inner),
        })),
        { level: 1, red, ...summaryOf(outer) },
      ]),
      { level: 0, ...summaryOf(rows) },
    ],
  ),
  lawCase(
    'periodOf',
    'as a key',
    DATES,
    () => groupingBy(periodOf('month')),
    (dates) => mapOf(groups(dates, (date) => date && date.slice(0, 7))),
  ),
  lawCase(
    'binningByPeriod',
    'up to a month',
    DATES,
    () => binningByPeriod(itself, 'month', toArray(), { to: '2024-03-02' }),
    (dates) =>
      MONTHS.filter(
        (month) => month === '2024-03' || dates.some((date) => date?.slice(0, 7) <= month),
      ).map((period) => ({
        period,
        result: dates.filter((date) => date?.startsWith(period)),
      })),
  ),
  lawCase(
    'ranks',
    'with ties and missing keys',
    ROWS,
    () => ranks(descending(score)),
    (rows) =>
      rows.map((row) => 1 + rows.filter((other) => (other.score ?? -9) > (row.score ?? -9)).length),
  ),
  lawCase(
    'annotating',
    'in groups',
    ROWS,
    () => annotating(summing(score), (row, total, index) => [row.id, total, index], { by: team }),
    (rows) =>
      rows.map((row, i) => {
        const inTeam = (some) => some.filter((other) => other.team === row.team);
        return [row.id, sum(inTeam(rows).map(score)), inTeam(rows.slice(0, i)).length];
      }),
  ),
  lawCase(
    'summingDecimal',
    'as a string',
    [...AMOUNTS.keys()],
    () => summingDecimal(itself, { as: 'string' }),
    (amounts) => {
      const known = amounts.map((amount) => AMOUNTS.get(amount));
      return (sum(known.map(([units]) => units)) / 1000).toFixed(
        Math.max(0, ...known.map(([, decimals]) => decimals)),
      );
    },
  ),
  lawCase(
    'routingBy',
    'a name',
    ROWS,
    () => routingBy('team', { red: head(2), blue: counting(), ['__proto__']: toArray() }),
    (rows) => {
      const of = (name) => rows.filter((row) => row.team === name);
      return {
        red: of('red').slice(0, 2),
        blue: of('blue').length,
        ['__proto__']: of('__proto__'),
      };
    },
  ),
  lawCase(
    'quantiles',
    'of one probability',
    ROWS,
    () => quantiles(0, score),
    (rows) => sorted(rows.map(score).filter(isPresent))[0],
  ),
  lawCase(
    'groupingToRows',
    'two keys',
    ROWS,
    () => groupingToRows({ score, red: isRed }, { n: counting(), some: head(2) }),
    (rows) =>
      groups(rows, (row) => [row.score, isRed(row)]).map(([[score, red], group]) => ({
        score,
        red,
        n: group.length,
        some: group.slice(0, 2),
      })),
  ),
  lawCase(
    'groupingToRows',
    'one key, which may be composite',
    COMPOSITES,
    () => groupingToRows({ key: itself }, { n: counting() }),
    (items) => groups(items).map(([key, group]) => ({ key, n: group.length })),
  ),
  lawCase(
    'groupingToObject',
    'into arrays',
    ROWS,
    () => groupingToObject(team),
    (rows) => Object.fromEntries(groups(rows, team)),
  ),
  lawCase(
    'groupingToObject',
    'with included keys',
    ROWS,
    () => groupingToObject(team, summing(score), { include: ['green', 'blue'] }),
    (rows) =>
      Object.fromEntries(
        mapOf(groupsIncluding(['green', 'blue'], rows, team), (group) => sum(group.map(score))),
      ),
  ),
  lawCase(
    'groupingBy',
    'with included keys',
    COMPOSITES,
    () => groupingBy(itself, counting(), { include: [new Date(1), 0, new Date(0), 0] }),
    (items) => mapOf(groupsIncluding([new Date(1), 0, new Date(0)], items, itself), count),
  ),
  lawCase(
    'groupingByEach',
    'with repeated keys, and with none',
    TAGS,
    () => groupingByEach(itself),
    (lists) => {
      const pairs = lists.flatMap((list) => distinct(list ?? []).map((tag) => [tag, list]));
      return mapOf(
        groups(pairs, ([tag]) => tag),
        (group) => group.map(([, list]) => list),
      );
    },
  ),
  lawCase(
    'binning',
    'between edges',
    ROWS,
    () => binning(score, [0, 2, 5, 7]),
    (rows) =>
      binsBetween([-Infinity, 0, 2, 5, 7, Infinity], rows, score).filter(
        ({ from, to, result }) => Number.isFinite(to - from) || result.length > 0,
      ),
  ),
  lawCase(
    'binning',
    'by a width',
    [0.3, 0.7, -0.25, NaN, null, -0, 0.35],
    () => binning(itself, { width: 0.1 }, counting()),
    (items) => {
      const bins = binsBetween(TENTHS, items, itself);
      const counts = bins.map((bin) => ({ ...bin, result: bin.result.length }));
      const isUsed = counts.map((bin) => bin.result > 0);
      return counts.slice(Math.max(0, isUsed.indexOf(true)), isUsed.lastIndexOf(true) + 1);
    },
  ),
  lawCase('averagingWeighted', 'with items to skip', WEIGHTED, weighted, weightedMean),
  lawCase(
    'averagingWeighted',
    'in each group',
    WEIGHTED,
    () => groupingBy((pair) => pair[1] > 1, weighted()),
    (pairs) =>
      mapOf(
        groups(pairs, (pair) => pair[1] > 1),
        weightedMean,
      ),
  ),
];
