import { desc } from 'arquero';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import { collect, greatest, groupingBy } from 'foldwise';
import _ from 'lodash';
import { DefaultMap, FixedReverseHeap, Heap } from 'mnemonist';
import * as R from 'remeda';
import type { Arrangement, Row } from '../rows.js';
import { rowsIn, tableOf } from './arquero.js';
import type { Workload } from './workload.js';

const scoreOf = (row: Row): number => row.score;
const shopOf = (row: Row): number => row.shop;
const ascending = (a: Row, b: Row): number => a.score - b.score;
const descending = (a: Row, b: Row): number => b.score - a.score;

// Its declarations leave out the static methods.
const { nlargest } = Heap as unknown as {
  nlargest(compare: typeof ascending, n: number, rows: Row[]): Row[];
};

export function topByShop(rows: Iterable<Row>): unknown {
  return collect(
    rows,
    groupingBy(
      (row) => row.shop,
      greatest(3, (row) => row.score),
    ),
  );
}

export const topPerKey: Workload = {
  name: 'top 3 per integer key',
  loop(rows) {
    const tops = new Map<number, Row[]>();
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      let top = tops.get(row.shop);
      if (!top) tops.set(row.shop, (top = []));
      if (top.length === 3 && row.score <= top[2].score) continue;
      let at = Math.min(top.length, 2);
      for (; at > 0 && top[at - 1].score < row.score; at--) top[at] = top[at - 1];
      top[at] = row;
    }
    return tops;
  },
  foldwise: topByShop,
  libraries: {
    'd3-array': (rows) => d3.rollup(rows, (group) => select(group, 3), shopOf),
    lodash: (rows) =>
      _.mapValues(_.groupBy(rows, shopOf), (group) =>
        _.orderBy(group, scoreOf, 'desc').slice(0, 3),
      ),
    'es-toolkit': (rows) =>
      es.mapValues(es.groupBy(rows, shopOf), (group) =>
        es.orderBy(group, [scoreOf], ['desc']).slice(0, 3),
      ),
    remeda: (rows) =>
      R.mapValues(R.groupBy(rows, shopOf), (group) =>
        R.takeFirstBy(group, 3, [scoreOf, 'desc']).sort(descending),
      ),
    arquero(rows) {
      const table = tableOf(rows, 'id', 'shop', 'score')
        .groupby('shop')
        .orderby(desc('score'))
        .filter('op.row_number() <= 3');
      return d3.group(rowsIn(table, rows), shopOf);
    },
    mnemonist(rows) {
      const heaps = new DefaultMap<number, FixedReverseHeap<Row>>(
        () => new FixedReverseHeap(Array, descending, 3),
      );
      for (const row of rows) heaps.get(row.shop).push(row);
      return new Map(Array.from(heaps, ([shop, heap]) => [shop, heap.consume()]));
    },
  },
};

export const randomTops = topsOf('random');

/** A heap's worst case, in which each item beats the last. */
export const ascendingTops = topsOf('ascending');

function topsOf(arrangement: Arrangement): Workload[] {
  return [10, 10_000].flatMap((n) => [byKey(n, arrangement), byComparator(n, arrangement)]);
}

function byKey(n: number, arrangement: Arrangement): Workload {
  const workload = byComparator(n, arrangement);
  return {
    ...workload,
    name: workload.name.replace('comparator', 'key'),
    foldwise: (rows) =>
      collect(
        rows,
        greatest(n, (row) => row.score),
      ),
    libraries: {
      ...workload.libraries,
      lodash: (rows) => _.orderBy(rows, scoreOf, 'desc').slice(0, n),
      'es-toolkit': (rows) => es.orderBy(rows, [scoreOf], ['desc']).slice(0, n),
      remeda: (rows) => R.takeFirstBy(rows, n, [scoreOf, 'desc']).sort(descending),
      arquero: (rows) =>
        rowsIn(tableOf(rows, 'id', 'score').orderby(desc('score')).slice(0, n), rows),
    },
  };
}

function byComparator(n: number, arrangement: Arrangement): Workload {
  return {
    name: `top ${n.toLocaleString('en')} by comparator, ${arrangement}`,
    arrangement,
    loop: (rows) => heapByHand(rows, n),
    foldwise: (rows) =>
      collect(
        rows,
        greatest(n, (a, b) => a.score - b.score),
      ),
    libraries: {
      'd3-array': (rows) => select(rows.slice(), n),
      mnemonist: (rows) => nlargest(ascending, n, rows),
    },
  };
}

/** Rearranges `rows`. */
function select(rows: Row[], n: number): Row[] {
  // Its declarations allow only a comparator of primitives.
  d3.quickselect(rows, n - 1, 0, rows.length - 1, descending as () => number);
  return rows.slice(0, n).sort(descending);
}

/** A binary heap with the lowest score at its root, and the comparison written in. */
function heapByHand(rows: Row[], n: number): Row[] {
  const heap = rows.slice(0, n).sort(ascending);
  for (let i = n; i < rows.length; i++) {
    const row = rows[i];
    if (row.score <= heap[0].score) continue;
    let at = 0;
    for (let child = 1; child < n; child = 2 * at + 1) {
      if (child + 1 < n && heap[child + 1].score < heap[child].score) child++;
      if (heap[child].score >= row.score) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = row;
  }
  return heap.sort(descending);
}
