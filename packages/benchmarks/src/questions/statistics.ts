// The questions about ranks, spread and correlation.

import * as tx from '@thi.ng/transducers';
import { desc } from 'arquero';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import {
  collect,
  collectingAndThen,
  greatest,
  groupingBy,
  groupingToRows,
  mapping,
  maxOf,
  median,
  minOf,
  regression,
  summarizing,
  teeing,
} from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import { median as medianOf } from '../timing.js';
import {
  correlationBy,
  correlationOf,
  deviationBy,
  deviationOf,
  finished,
  type Moments,
} from './by-hand.js';
import { completed, over, v1, v2, v3 } from './libraries.js';
import type { Question } from './question.js';

export const q6: Question = {
  name: 'Q6: median and deviation of v3 by id4, id5',
  by: ['id4', 'id5'],
  reads: ['v3'],
  sql: 'median(v3) AS median, stddev(v3) AS deviation',
  loop(facts) {
    const outer = new Map<
      number,
      Map<number, { values: number[]; sum: number; squares: number }>
    >();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let groups = outer.get(fact.id4);
      if (!groups) outer.set(fact.id4, (groups = new Map()));
      let group = groups.get(fact.id5);
      if (!group) groups.set(fact.id5, (group = { values: [], sum: 0, squares: 0 }));
      group.values.push(fact.v3);
      group.sum += fact.v3;
      group.squares += fact.v3 * fact.v3;
    }
    return finished(outer, (groups) =>
      finished(groups, ({ values, sum, squares }) => [
        medianOf(values),
        deviationOf(values.length, sum, squares),
      ]),
    );
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingToRows(
        { id4: (fact) => fact.id4, id5: (fact) => fact.id5 },
        {
          median: median((fact) => fact.v3),
          deviation: collectingAndThen(
            summarizing((fact) => fact.v3),
            (summary) => summary.stdDev,
          ),
        },
      ),
    ),
  ofGroup: {
    'd3-array': (group) => [d3.median(group, v3), d3.deviation(group, v3)],
    lodash: (group) => [medianOf(group.map(v3)), deviationBy(_.sumBy, group)],
    'es-toolkit': (group) => [es.medianBy(group, v3), deviationBy(es.sumBy, group)],
    remeda: (group) => [R.median(group.map(v3)), deviationBy(R.sumBy, group)],
  },
  arquero: (grouped) => grouped.rollup({ median: 'op.median(d.v3)', deviation: 'op.stdev(d.v3)' }),
};

export const q7: Question = {
  name: 'Q7: max v1 - min v2 by id3',
  by: ['id3'],
  reads: ['v1', 'v2'],
  sql: 'max(v1) - min(v2) AS range',
  loop(facts) {
    const groups = new Map<string, { max: number; min: number }>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let group = groups.get(fact.id3);
      if (!group) groups.set(fact.id3, (group = { max: fact.v1, min: fact.v2 }));
      if (fact.v1 > group.max) group.max = fact.v1;
      if (fact.v2 < group.min) group.min = fact.v2;
    }
    return finished(groups, ({ max, min }) => max - min);
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id3,
        collectingAndThen(
          teeing({ max: maxOf((fact) => fact.v1), min: minOf((fact) => fact.v2) }),
          ({ max, min }) => max! - min!,
        ),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => d3.max(group, v1)! - d3.min(group, v2)!,
    lodash: (group) => _.maxBy(group, v1)!.v1 - _.minBy(group, v2)!.v2,
    'es-toolkit': (group) => es.maxBy(group, v1)!.v1 - es.minBy(group, v2)!.v2,
    remeda: (group) => R.firstBy(group, [v1, 'desc'])!.v1 - R.firstBy(group, v2)!.v2,
  },
  reducer: completed(tx.juxtR(over(v1, tx.max()), over(v2, tx.min())), ([max, min]) => max - min),
  arquero: (grouped) => grouped.rollup({ range: 'op.max(d.v1) - op.min(d.v2)' }),
};

export const q8: Question = {
  name: 'Q8: the two largest v3 by id6',
  by: ['id6'],
  reads: ['v3'],
  sql: 'unnest(max(v3, 2)) AS v3',
  loop(facts) {
    const groups = new Map<number, { first: number; second: number }>();
    for (let i = 0; i < facts.length; i++) {
      const { id6, v3 } = facts[i];
      let group = groups.get(id6);
      if (!group) groups.set(id6, (group = { first: -Infinity, second: -Infinity }));
      if (v3 <= group.second) continue;
      group.second = Math.min(group.first, v3);
      group.first = Math.max(group.first, v3);
    }
    return groups;
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id6,
        mapping((fact) => fact.v3, greatest(2)),
      ),
    ),
  ofGroup: {
    'd3-array': (group) =>
      d3.quickselect(group.map(v3), 1, 0, group.length - 1, d3.descending).slice(0, 2),
    lodash: (group) => _.orderBy(group, v3, 'desc').slice(0, 2).map(v3),
    'es-toolkit': (group) => es.orderBy(group, [v3], ['desc']).slice(0, 2).map(v3),
    remeda: (group) => R.takeFirstBy(group, 2, [v3, 'desc']).map(v3).sort(d3.descending),
  },
  arquero: (grouped) => grouped.orderby(desc('v3')).filter('op.row_number() <= 2'),
};

export const q9: Question = {
  name: 'Q9: correlation of v1 and v2 by id2, id4',
  by: ['id2', 'id4'],
  reads: ['v1', 'v2'],
  sql: 'corr(v1, v2) AS correlation',
  loop(facts) {
    const outer = new Map<string, Map<number, Moments>>();
    for (let i = 0; i < facts.length; i++) {
      const { id2, id4, v1: x, v2: y } = facts[i];
      let groups = outer.get(id2);
      if (!groups) outer.set(id2, (groups = new Map()));
      let group = groups.get(id4);
      if (!group) groups.set(id4, (group = { n: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 }));
      group.n++;
      group.x += x;
      group.y += y;
      group.xx += x * x;
      group.xy += x * y;
      group.yy += y * y;
    }
    return finished(outer, (groups) => finished(groups, correlationOf));
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingToRows(
        { id2: (fact) => fact.id2, id4: (fact) => fact.id4 },
        {
          correlation: collectingAndThen(
            regression(
              (fact) => fact.v1,
              (fact) => fact.v2,
            ),
            (fit) => fit.correlation,
          ),
        },
      ),
    ),
  ofGroup: {
    'd3-array': (group) => correlationBy(d3.sum, group),
    lodash: (group) => correlationBy(_.sumBy, group),
    'es-toolkit': (group) => correlationBy(es.sumBy, group),
    remeda: (group) => correlationBy(R.sumBy, group),
  },
  arquero: (grouped) => grouped.rollup({ correlation: 'op.corr(d.v1, d.v2)' }),
};
