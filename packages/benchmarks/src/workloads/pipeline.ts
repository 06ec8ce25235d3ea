import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import { stream } from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import type { Row } from '../rows.js';
import { tableOf } from './arquero.js';
import type { Workload } from './workload.js';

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
