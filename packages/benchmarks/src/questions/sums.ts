// The questions that only add up.

import * as tx from '@thi.ng/transducers';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import {
  averaging,
  collect,
  counting,
  groupingBy,
  groupingToRows,
  summing,
  teeing,
} from 'foldwise';
import _ from 'lodash';
import * as R from 'remeda';
import { finished, joinedKeys } from './by-hand.js';
import { mean, over, v1, v2, v3 } from './libraries.js';
import type { Question } from './question.js';

export const q1: Question = {
  name: 'Q1: sum v1 by id1',
  by: ['id1'],
  reads: ['v1'],
  sql: 'sum(v1) AS v1',
  loop(facts) {
    const groups = new Map<string, { v1: number }>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let group = groups.get(fact.id1);
      if (!group) groups.set(fact.id1, (group = { v1: 0 }));
      group.v1 += fact.v1;
    }
    return groups;
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id1,
        summing((fact) => fact.v1),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => d3.sum(group, v1),
    lodash: (group) => _.sumBy(group, v1),
    'es-toolkit': (group) => es.sumBy(group, v1),
    remeda: (group) => R.sumBy(group, v1),
  },
  reducer: over(v1, tx.add()),
  arquero: (grouped) => grouped.rollup({ v1: 'op.sum(d.v1)' }),
};

export const q2: Question = {
  ...q1,
  name: 'Q2: sum v1 by id1, id2',
  by: ['id1', 'id2'],
  loop(facts) {
    const outer = new Map<string, Map<string, { v1: number }>>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let groups = outer.get(fact.id1);
      if (!groups) outer.set(fact.id1, (groups = new Map()));
      let group = groups.get(fact.id2);
      if (!group) groups.set(fact.id2, (group = { v1: 0 }));
      group.v1 += fact.v1;
    }
    return outer;
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingToRows(
        { id1: (fact) => fact.id1, id2: (fact) => fact.id2 },
        { v1: summing((fact) => fact.v1) },
      ),
    ),
};

export const q3: Question = {
  name: 'Q3: sum v1, mean v3 by id3',
  by: ['id3'],
  reads: ['v1', 'v3'],
  sql: 'sum(v1) AS v1, avg(v3) AS v3',
  loop(facts) {
    const groups = new Map<string, { count: number; v1: number; v3: number }>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let group = groups.get(fact.id3);
      if (!group) groups.set(fact.id3, (group = { count: 0, v1: 0, v3: 0 }));
      group.count++;
      group.v1 += fact.v1;
      group.v3 += fact.v3;
    }
    return finished(groups, ({ count, v1, v3 }) => [v1, v3 / count]);
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id3,
        teeing({ v1: summing((fact) => fact.v1), v3: averaging((fact) => fact.v3) }),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => [d3.sum(group, v1), d3.mean(group, v3)],
    lodash: (group) => [_.sumBy(group, v1), _.meanBy(group, v3)],
    'es-toolkit': (group) => [es.sumBy(group, v1), es.meanBy(group, v3)],
    remeda: (group) => [R.sumBy(group, v1), R.meanBy(group, v3)],
  },
  reducer: tx.juxtR(over(v1, tx.add()), over(v3, mean())),
  arquero: (grouped) => grouped.rollup({ v1: 'op.sum(d.v1)', v3: 'op.mean(d.v3)' }),
};

export const q4: Question = {
  name: 'Q4: mean v1, v2, v3 by id4',
  by: ['id4'],
  reads: ['v1', 'v2', 'v3'],
  sql: 'avg(v1) AS v1, avg(v2) AS v2, avg(v3) AS v3',
  loop(facts) {
    const groups = new Map<number, { count: number; v1: number; v2: number; v3: number }>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let group = groups.get(fact.id4);
      if (!group) groups.set(fact.id4, (group = { count: 0, v1: 0, v2: 0, v3: 0 }));
      group.count++;
      group.v1 += fact.v1;
      group.v2 += fact.v2;
      group.v3 += fact.v3;
    }
    return finished(groups, ({ count, v1, v2, v3 }) => [v1 / count, v2 / count, v3 / count]);
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id4,
        teeing({
          v1: averaging((fact) => fact.v1),
          v2: averaging((fact) => fact.v2),
          v3: averaging((fact) => fact.v3),
        }),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => [v1, v2, v3].map((column) => d3.mean(group, column)),
    lodash: (group) => [v1, v2, v3].map((column) => _.meanBy(group, column)),
    'es-toolkit': (group) => [v1, v2, v3].map((column) => es.meanBy(group, column)),
    remeda: (group) => [v1, v2, v3].map((column) => R.meanBy(group, column)),
  },
  reducer: tx.juxtR(over(v1, mean()), over(v2, mean()), over(v3, mean())),
  arquero: (grouped) =>
    grouped.rollup({ v1: 'op.mean(d.v1)', v2: 'op.mean(d.v2)', v3: 'op.mean(d.v3)' }),
};

export const q5: Question = {
  name: 'Q5: sum v1, v2, v3 by id6',
  by: ['id6'],
  reads: ['v1', 'v2', 'v3'],
  sql: 'sum(v1) AS v1, sum(v2) AS v2, sum(v3) AS v3',
  loop(facts) {
    const groups = new Map<number, { v1: number; v2: number; v3: number }>();
    for (let i = 0; i < facts.length; i++) {
      const fact = facts[i];
      let group = groups.get(fact.id6);
      if (!group) groups.set(fact.id6, (group = { v1: 0, v2: 0, v3: 0 }));
      group.v1 += fact.v1;
      group.v2 += fact.v2;
      group.v3 += fact.v3;
    }
    return groups;
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => fact.id6,
        teeing({
          v1: summing((fact) => fact.v1),
          v2: summing((fact) => fact.v2),
          v3: summing((fact) => fact.v3),
        }),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => [v1, v2, v3].map((column) => d3.sum(group, column)),
    lodash: (group) => [v1, v2, v3].map((column) => _.sumBy(group, column)),
    'es-toolkit': (group) => [v1, v2, v3].map((column) => es.sumBy(group, column)),
    remeda: (group) => [v1, v2, v3].map((column) => R.sumBy(group, column)),
  },
  reducer: tx.juxtR(over(v1, tx.add()), over(v2, tx.add()), over(v3, tx.add())),
  arquero: (grouped) =>
    grouped.rollup({ v1: 'op.sum(d.v1)', v2: 'op.sum(d.v2)', v3: 'op.sum(d.v3)' }),
};

export const q10: Question = {
  name: 'Q10: sum v3, count by id1 to id6',
  by: ['id1', 'id2', 'id3', 'id4', 'id5', 'id6'],
  reads: ['v3'],
  sql: 'sum(v3) AS v3, count(*) AS count',
  loop(facts) {
    const groups = new Map<string, { v3: number; count: number }>();
    for (let i = 0; i < facts.length; i++) {
      const key = joinedKeys(facts[i]);
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { v3: 0, count: 0 }));
      group.v3 += facts[i].v3;
      group.count++;
    }
    return groups;
  },
  foldwise: (facts) =>
    collect(
      facts,
      groupingBy(
        (fact) => [fact.id1, fact.id2, fact.id3, fact.id4, fact.id5, fact.id6],
        teeing({ v3: summing((fact) => fact.v3), count: counting() }),
      ),
    ),
  ofGroup: {
    'd3-array': (group) => [d3.sum(group, v3), group.length],
    lodash: (group) => [_.sumBy(group, v3), group.length],
    'es-toolkit': (group) => [es.sumBy(group, v3), group.length],
    remeda: (group) => [R.sumBy(group, v3), group.length],
  },
  reducer: tx.juxtR(over(v3, tx.add()), tx.count()),
  arquero: (grouped) => grouped.rollup({ v3: 'op.sum(d.v3)', count: 'op.count()' }),
};
