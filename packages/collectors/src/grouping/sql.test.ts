// The answers are PostgreSQL's. test/sql/queries.sql has the queries, and says how to run them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as f from 'foldwise';
import { inParts } from '../../test/runs.js';

const lines = readFileSync(join(__dirname, '../../test/sql/answers.ndjson'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const answerTo = (query) => lines.filter(([name]) => name === query).map(([, row]) => row);

const sales = answerTo('sales');
const [id, region, city, floor, units, price] = Object.keys(sales[0]).map(
  (name) => (sale) => sale[name],
);

function expectAnswer(collector, answer) {
  expect(f.collect(sales, collector)).toStrictEqual(answer);
  const parts = [sales.slice(0, 7), [], sales.slice(7, 70), sales.slice(70)];
  expect(inParts(parts, collector)).toStrictEqual(answer);
}

describe('ROLLUP', () => {
  const keys = { region, city, floor };
  const columns = {
    count: f.counting(),
    total: f.summingDecimal(price, { as: 'string' }),
    kinds: f.filtering((sale) => sale.units !== null, f.distinctCount(units)),
    median: f.collectingAndThen(f.median(units), (median) => median ?? null),
    earliest: f.mapping(id, f.head(3)),
  };
  const without = (row, names) =>
    Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)));
  // SQL gives NULL for the keys that a subtotal lacks.
  const rollup = answerTo('rollup').map((row) => without(row, Object.keys(keys).slice(row.level)));

  test('gives the rows of groupingWithSubtotals', () => {
    expect(new Set(rollup.map((row) => row.level)).size).toBe(4);
    expectAnswer(f.groupingWithSubtotals(keys, columns, { sorted: true }), rollup);
  });

  test.each([0, 1, 2, 3])('gives at level %i the rows of groupingToRows', (level) => {
    const some = Object.fromEntries(Object.entries(keys).slice(0, level));
    const rows = rollup.filter((row) => row.level === level).map((row) => without(row, ['level']));
    expectAnswer(f.groupingToRows(some, columns, { sorted: true }), rows);
  });

  test('gives one row for no items, as a query with no keys does', () => {
    const count = f.counting();
    expect(f.groupingWithSubtotals({ region }, { count })([])).toEqual(
      answerTo('rollup of no rows'),
    );
    expect(f.groupingToRows({}, { count })([])).toEqual(answerTo('no keys and no rows'));
  });
});

test('window functions give the rows of annotating', () => {
  const rank = (ties) => f.ranks(f.descending(units), { ties });
  const windows = f.annotating(
    f.teeing({
      shared: rank('shared'),
      dense: rank('dense'),
      ordinal: rank('ordinal'),
      total: f.summing(units),
      running: f.gathering(f.running(f.summing(units))),
      units: f.mapping(units),
    }),
    (sale, group, i) => ({
      id: sale.id,
      shared: group.shared[i],
      dense: group.dense[i],
      ordinal: group.ordinal[i],
      total: group.total,
      running: group.running[i],
      previous: group.units[i - 1] ?? null,
    }),
    { by: region },
  );
  expectAnswer(windows, answerTo('windows'));
});

test('RANK by two keys gives the result of ranks', () => {
  expectAnswer(f.ranks(f.comparing(city, f.descending(units))), answerTo('rank by two keys')[0]);
});
