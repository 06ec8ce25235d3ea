import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import { collect, Collector } from 'foldwise';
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
