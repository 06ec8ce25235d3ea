import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import {
  averaging,
  type CallableCollector,
  collect,
  counting,
  filtering,
  groupingBy,
  maxOf,
  minOf,
  summing,
  teeing,
} from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import type { Row } from '../rows.js';
import { tableOf } from './arquero.js';
import type { Workload } from './workload.js';

const amountOf = (row: Row): number => row.amount;
const regionOf = (row: Row): string => row.region;
const isLarge = (row: Row): boolean => row.amount > 500;

export function statistics(): CallableCollector<Row, unknown> {
  return groupingBy(
    (row) => row.region,
    teeing({
      count: counting(),
      sum: summing((row) => row.amount),
      min: minOf((row) => row.amount),
      max: maxOf((row) => row.amount),
    }),
  );
}

export function statisticsByRegion(rows: Iterable<Row>): unknown {
  return collect(rows, statistics());
}

export const statisticsByKey: Workload = {
  name: 'statistics by string key',
  loop(rows) {
    const groups = new Map<string, { count: number; sum: number; min: number; max: number }>();
    for (let i = 0; i < rows.length; i++) {
      const { region, amount } = rows[i];
      let group = groups.get(region);
      if (!group) groups.set(region, (group = { count: 0, sum: 0, min: amount, max: amount }));
      group.count++;
      group.sum += amount;
      if (amount < group.min) group.min = amount;
      if (amount > group.max) group.max = amount;
    }
    return groups;
  },
  foldwise: statisticsByRegion,
  libraries: {
    'd3-array': (rows) =>
      d3.rollup(
        rows,
        (group) => {
          const [min, max] = d3.extent(group, amountOf);
          return { count: group.length, sum: d3.sum(group, amountOf), min, max };
        },
        regionOf,
      ),
    lodash: (rows) =>
      _.mapValues(_.groupBy(rows, regionOf), (group) => {
        const amounts = group.map(amountOf);
        return {
          count: group.length,
          sum: _.sum(amounts),
          min: _.min(amounts),
          max: _.max(amounts),
        };
      }),
    'es-toolkit': (rows) =>
      es.mapValues(es.groupBy(rows, regionOf), (group) => ({
        count: group.length,
        sum: es.sumBy(group, amountOf),
        min: es.minBy(group, amountOf)?.amount,
        max: es.maxBy(group, amountOf)?.amount,
      })),
    remeda: (rows) =>
      R.mapValues(R.groupBy(rows, regionOf), (group) => ({
        count: group.length,
        sum: R.sumBy(group, amountOf),
        min: R.firstBy(group, amountOf).amount,
        max: R.firstBy(group, [amountOf, 'desc']).amount,
      })),
    '@thi.ng/transducers'(rows) {
      const [init, complete, step] = tx.juxtR(tx.count(), tx.add(), tx.min(), tx.max());
      const group: tx.Reducer<Row, number[]> = [
        init,
        complete,
        (state, row) => step(state, row.amount),
      ];
      const groups = [...tx.groupByMap({ key: regionOf, group }, rows)];
      return new Map(
        groups.map(([key, [count, sum, min, max]]) => [key, { count, sum, min, max }]),
      );
    },
    arquero(rows) {
      const table = tableOf(rows, 'region', 'amount').groupby('region').rollup({
        count: 'op.count()',
        sum: 'op.sum(d.amount)',
        min: 'op.min(d.amount)',
        max: 'op.max(d.amount)',
      });
      return new Map((table.objects() as Row[]).map(({ region, ...figures }) => [region, figures]));
    },
  },
};

export const filterThenTee: Workload = {
  name: 'filter, then three aggregates',
  loop(rows) {
    let [count, sum, max] = [0, 0, -Infinity];
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (row.amount <= 500) continue;
      count++;
      sum += row.amount;
      if (row.score > max) max = row.score;
    }
    return { count, mean: sum / count, max };
  },
  foldwise: (rows) =>
    collect(
      rows,
      filtering(
        (row) => row.amount > 500,
        teeing({
          count: counting(),
          mean: averaging((row) => row.amount),
          max: maxOf((row) => row.score),
        }),
      ),
    ),
  libraries: {
    'd3-array'(rows) {
      const large = rows.filter(isLarge);
      return {
        count: large.length,
        mean: d3.mean(large, amountOf),
        max: d3.max(large, (row) => row.score),
      };
    },
    lodash(rows) {
      const large = _.filter(rows, isLarge);
      return {
        count: large.length,
        mean: _.meanBy(large, amountOf),
        max: _.maxBy(large, (row) => row.score)?.score,
      };
    },
    'es-toolkit'(rows) {
      const large = rows.filter(isLarge);
      return {
        count: large.length,
        mean: es.meanBy(large, amountOf),
        max: es.maxBy(large, (row) => row.score)?.score,
      };
    },
    remeda(rows) {
      const large = R.filter(rows, isLarge);
      return {
        count: large.length,
        mean: R.meanBy(large, amountOf),
        max: R.firstBy(large, [(row) => row.score, 'desc'])?.score,
      };
    },
    '@thi.ng/transducers'(rows) {
      const sum = tx.reducer<Row, number>(
        () => 0,
        (total, row) => total + row.amount,
      );
      const max = tx.reducer<Row, number>(
        () => -Infinity,
        (best, row) => Math.max(best, row.score),
      );
      const figures = tx.transduce(tx.filter(isLarge), tx.juxtR(tx.count(), sum, max), rows);
      return { count: figures[0], mean: figures[1] / figures[0], max: figures[2] };
    },
    arquero: (rows) =>
      tableOf(rows, 'amount', 'score')
        .filter('d.amount > 500')
        .rollup({ count: 'op.count()', mean: 'op.mean(d.amount)', max: 'op.max(d.score)' })
        .object(0),
  },
};

export const exactSum: Workload = {
  name: 'exact sum, against a plain +=',
  loop(rows) {
    let sum = 0;
    for (let i = 0; i < rows.length; i++) sum += rows[i].amount;
    return sum;
  },
  foldwise: (rows) =>
    collect(
      rows,
      summing((row) => row.amount),
    ),
  libraries: { 'd3-array': (rows) => d3.fsum(rows, amountOf) },
};
