import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import { collect, countingBy, groupingBy, summing } from 'foldwise';
import _ from 'lodash';
import { MultiSet } from 'mnemonist';
import * as R from 'remeda';
import type { Row } from '../rows.js';
import { tableOf, valuesIn } from './arquero.js';
import type { Workload } from './workload.js';

const amountOf = (row: Row): number => row.amount;
const regionOf = (row: Row): string => row.region;
const categoryOf = (row: Row): string => row.category;
const customerOf = (row: Row): string => row.customer;
const pairOf = (row: Row): string => `${row.region},${row.category}`;

export const nestedGroups: Workload = {
  name: 'nested groups',
  loop(rows) {
    const regions = new Map<string, Map<string, number>>();
    for (let i = 0; i < rows.length; i++) {
      const { region, category, amount } = rows[i];
      let sums = regions.get(region);
      if (!sums) regions.set(region, (sums = new Map()));
      sums.set(category, (sums.get(category) ?? 0) + amount);
    }
    return regions;
  },
  foldwise: (rows) =>
    collect(
      rows,
      groupingBy(
        (row) => row.region,
        groupingBy(
          (row) => row.category,
          summing((row) => row.amount),
        ),
      ),
    ),
  libraries: {
    'd3-array': (rows) => d3.rollup(rows, (group) => d3.sum(group, amountOf), regionOf, categoryOf),
    lodash: (rows) =>
      _.mapValues(_.groupBy(rows, regionOf), (region) =>
        _.mapValues(_.groupBy(region, categoryOf), (group) => _.sumBy(group, amountOf)),
      ),
    'es-toolkit': (rows) =>
      es.mapValues(es.groupBy(rows, regionOf), (region) =>
        es.mapValues(es.groupBy(region, categoryOf), (group) => es.sumBy(group, amountOf)),
      ),
    remeda: (rows) =>
      R.mapValues(R.groupBy(rows, regionOf), (region) =>
        R.mapValues(R.groupBy(region, categoryOf), (group) => R.sumBy(group, amountOf)),
      ),
    '@thi.ng/transducers'(rows) {
      const sum = tx.reducer<Row, number>(
        () => 0,
        (total, row) => total + row.amount,
      );
      const group = tx.groupByMap({ key: categoryOf, group: sum });
      return tx.groupByMap({ key: regionOf, group }, rows);
    },
    arquero(rows) {
      const sums = tableOf(rows, 'region', 'category', 'amount')
        .groupby('region', 'category')
        .rollup({ amount: 'op.sum(d.amount)' });
      return d3.rollup(sums.objects() as Row[], ([row]) => row.amount, regionOf, categoryOf);
    },
  },
};

export const arrayKeys: Workload = {
  name: 'array keys',
  // Nested Maps, which are several times as fast as one Map of joined strings.
  loop(rows) {
    const regions = new Map<string, Map<string, number>>();
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      let counts = regions.get(row.region);
      if (!counts) regions.set(row.region, (counts = new Map()));
      counts.set(row.category, (counts.get(row.category) ?? 0) + 1);
    }
    return flatten(regions);
  },
  foldwise: (rows) =>
    collect(
      rows,
      countingBy((row) => [row.region, row.category]),
    ),
  libraries: {
    'd3-array': (rows) => flatten(d3.rollup(rows, (group) => group.length, regionOf, categoryOf)),
    lodash: (rows) => _.countBy(rows, pairOf),
    'es-toolkit': (rows) => es.countBy(rows, pairOf),
    remeda: (rows) => R.countBy(rows, pairOf),
    '@thi.ng/transducers': (rows) => tx.frequencies(pairOf, rows),
    arquero: (rows) =>
      valuesIn(
        tableOf(rows, 'region', 'category').groupby('region', 'category').count({ as: 'value' }),
      ),
  },
};

export const distinctKeys: Workload = {
  name: '500,000 distinct keys',
  loop(rows) {
    const counts = new Map<string, number>();
    for (let i = 0; i < rows.length; i++) {
      const { customer } = rows[i];
      counts.set(customer, (counts.get(customer) ?? 0) + 1);
    }
    return counts;
  },
  foldwise: (rows) =>
    collect(
      rows,
      countingBy((row) => row.customer),
    ),
  libraries: {
    'd3-array': (rows) => d3.rollup(rows, (group) => group.length, customerOf),
    lodash: (rows) => _.countBy(rows, customerOf),
    'es-toolkit': (rows) => es.countBy(rows, customerOf),
    remeda: (rows) => R.countBy(rows, customerOf),
    '@thi.ng/transducers': (rows) => tx.frequencies(customerOf, rows),
    arquero: (rows) =>
      valuesIn(tableOf(rows, 'customer').groupby('customer').count({ as: 'value' })),
    mnemonist(rows) {
      const counts = new MultiSet<string>();
      for (const row of rows) counts.add(row.customer);
      return counts.multiplicities();
    },
  },
};

function flatten(nested: Map<string, Map<string, number>>): Map<string[], number> {
  return new Map(
    [...nested].flatMap(([outer, counts]) =>
      [...counts].map(([inner, count]) => [[outer, inner], count] as [string[], number]),
    ),
  );
}
