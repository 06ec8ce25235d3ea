import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import { collect, Collector, stream } from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import type { Row } from '../rows.js';
import { tableOf } from './arquero.js';
import type { Workload } from './workload.js';

interface Weighted {
  total: number;
  weight: number;
}

const nothingWeighed = (): Weighted => ({ total: 0, weight: 0 });
const meanOf = ({ total, weight }: Weighted): number => total / weight;

function weigh(state: Weighted, row: Row): Weighted {
  state.total += row.score * row.amount;
  state.weight += row.amount;
  return state;
}

export const ownCollector: Workload = {
  name: "a user's own collector",
  loop(rows) {
    let total = 0;
    let weight = 0;
    for (let i = 0; i < rows.length; i++) {
      total += rows[i].score * rows[i].amount;
      weight += rows[i].amount;
    }
    return total / weight;
  },
  foldwise: (rows) =>
    collect(
      rows,
      Collector.of({
        supplier: nothingWeighed,
        accumulator: weigh,
        combiner: (left, right) => ({
          total: left.total + right.total,
          weight: left.weight + right.weight,
        }),
        finisher: meanOf,
      }),
    ),
  libraries: {
    'd3-array': (rows) => meanOf(d3.reduce(rows, weigh, nothingWeighed())),
    lodash: (rows) => meanOf(_.reduce(rows, weigh, nothingWeighed())),
    remeda: (rows) => meanOf(R.reduce(rows, weigh, nothingWeighed())),
    '@thi.ng/transducers': (rows) => meanOf(tx.reduce(tx.reducer(nothingWeighed, weigh), rows)),
    arquero: (rows) =>
      tableOf(rows, 'score', 'amount')
        .rollup({ mean: 'op.sum(d.score * d.amount) / op.sum(d.amount)' })
        .get('mean'),
  },
};

const isLarge = (row: Row): boolean => row.amount > 500;
const shopOf = (row: Row): number => row.shop;

export const pipeline: Workload = {
  name: 'stream: filter, map, distinct',
  loop(rows) {
    const shops = new Set<number>();
    for (let i = 0; i < rows.length; i++) if (rows[i].amount > 500) shops.add(rows[i].shop);
    return [...shops];
  },
  foldwise: (rows) =>
    stream(rows)
      .filter((row) => row.amount > 500)
      .map((row) => row.shop)
      .distinct()
      .toArray(),
  libraries: {
    'd3-array': (rows) => [...d3.union(rows.filter(isLarge).map(shopOf))],
    lodash: (rows) => _(rows).filter(isLarge).map(shopOf).uniq().value(),
    'es-toolkit': (rows) => es.uniq(rows.filter(isLarge).map(shopOf)),
    remeda: (rows) => R.unique(rows.filter(isLarge).map(shopOf)),
    '@thi.ng/transducers': (rows) =>
      tx.transduce(tx.comp(tx.filter(isLarge), tx.map(shopOf), tx.distinct()), tx.push(), rows),
    arquero: (rows) =>
      tableOf(rows, 'amount', 'shop').filter('d.amount > 500').dedupe('shop').array('shop'),
  },
};
