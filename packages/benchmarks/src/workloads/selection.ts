import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import { collect, counting, filtering, head, limitedMatch, partitioningBy, teeing } from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import type { Row } from '../rows.js';
import { rowsIn, tableOf } from './arquero.js';
import type { Workload } from './workload.js';

const isLarge = (row: Row): boolean => row.amount > 500;

export const partition: Workload = {
  name: 'partition',
  loop(rows) {
    const sides: Row[][] = [[], []];
    const [large, small] = sides;
    for (let i = 0; i < rows.length; i++) {
      if (rows[i].amount > 500) large.push(rows[i]);
      else small.push(rows[i]);
    }
    return sides;
  },
  foldwise: (rows) =>
    collect(
      rows,
      partitioningBy((row) => row.amount > 500),
    ),
  libraries: {
    'd3-array'(rows) {
      const sides = d3.group(rows, isLarge);
      return [sides.get(true), sides.get(false)];
    },
    lodash: (rows) => _.partition(rows, isLarge),
    'es-toolkit': (rows) => es.partition(rows, isLarge),
    remeda: (rows) => R.partition(rows, isLarge),
    '@thi.ng/transducers'(rows) {
      const sides = tx.groupByMap<Row, boolean, Row[]>({ key: isLarge }, rows);
      return [sides.get(true), sides.get(false)];
    },
    arquero(rows) {
      const table = tableOf(rows, 'id', 'amount');
      return ['d.amount > 500', 'd.amount <= 500'].map((test) => rowsIn(table.filter(test), rows));
    },
  },
};

/** No library has this, so each filters with a counter. */
function firstHundredLarge(): (row: Row) => boolean {
  let seen = 0;
  return (row) => row.amount <= 500 || seen++ < 100;
}

export const limited: Workload = {
  name: 'limited match',
  loop(rows) {
    const kept: Row[] = [];
    for (let i = 0, seen = 0; i < rows.length; i++) {
      if (rows[i].amount <= 500 || seen++ < 100) kept.push(rows[i]);
    }
    return kept;
  },
  foldwise: (rows) =>
    collect(
      rows,
      limitedMatch((row) => row.amount > 500, 100),
    ),
  libraries: {
    'd3-array': (rows) => d3.filter(rows, firstHundredLarge()),
    lodash: (rows) => _.filter(rows, firstHundredLarge()),
    remeda: (rows) => R.filter(rows, firstHundredLarge()),
    '@thi.ng/transducers': (rows) => tx.transduce(tx.filter(firstHundredLarge()), tx.push(), rows),
  },
};

const sampled = (large: Row[]): unknown => ({ count: large.length, sample: large.slice(0, 10) });

export const countAndSample: Workload = {
  name: 'count and sample',
  loop(rows) {
    const sample: Row[] = [];
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      if (rows[i].amount > 500 && count++ < 10) sample.push(rows[i]);
    }
    return { count, sample };
  },
  foldwise: (rows) =>
    collect(
      rows,
      filtering((row) => row.amount > 500, teeing({ count: counting(), sample: head(10) })),
    ),
  libraries: {
    'd3-array': (rows) => sampled(d3.filter(rows, isLarge)),
    lodash: (rows) => sampled(_.filter(rows, isLarge)),
    remeda: (rows) => sampled(R.filter(rows, isLarge)),
    '@thi.ng/transducers': (rows) => ({
      count: tx.transduce(tx.filter(isLarge), tx.count(), rows),
      sample: tx.transduce(tx.comp(tx.filter(isLarge), tx.take(10)), tx.push(), rows),
    }),
    arquero(rows) {
      const large = tableOf(rows, 'id', 'amount').filter('d.amount > 500');
      return { count: large.numRows(), sample: rowsIn(large.slice(0, 10), rows) };
    },
  },
};
