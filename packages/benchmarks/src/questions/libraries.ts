import * as tx from '@thi.ng/transducers';
import { from } from 'arquero';
import * as d3 from 'd3-array';
import * as es from 'es-toolkit';
import _ from 'lodash';
import * as R from 'remeda';
import { joinedKeys } from './by-hand.js';
import type { Fact } from './facts.js';
import type { Key, Question } from './question.js';

type KeyOf = (fact: Fact) => string | number;
type Answer = (facts: Fact[]) => unknown;

const KEYS: Record<Key, KeyOf> = {
  id1: (fact) => fact.id1,
  id2: (fact) => fact.id2,
  id3: (fact) => fact.id3,
  id4: (fact) => fact.id4,
  id5: (fact) => fact.id5,
  id6: (fact) => fact.id6,
};

export const v1 = (fact: Fact): number => fact.v1;
export const v2 = (fact: Fact): number => fact.v2;
export const v3 = (fact: Fact): number => fact.v3;

/** A reducer of one column. */
export function over<S>(
  column: (fact: Fact) => number,
  reducer: tx.Reducer<number, S>,
): tx.Reducer<Fact, S> {
  return tx.map(column)(reducer);
}

/** A reducer whose result is of another type than its state, which its own types do not allow. */
export function completed<T, S>(
  [init, , step]: tx.Reducer<T, S>,
  complete: (state: S) => unknown,
): tx.Reducer<T, S> {
  return [init, complete as (state: S) => S, step];
}

/** In place of `tx.mean`, which keeps one count for all the groups. */
export function mean(): tx.Reducer<number, [number, number]> {
  return completed(tx.juxtR(tx.add(), tx.count()), ([sum, count]) => sum / count);
}

/** The question in each library. As in the loops, two keys nest and six are joined. */
export function librariesOf(question: Question): Record<string, Answer> {
  const { by, reads, ofGroup, reducer, arquero } = question;
  const keys = by.length > 2 ? [joinedKeys] : by.map((key) => KEYS[key]);
  const nested = <T>(inner: T, group: (inner: T, key: KeyOf) => T): T =>
    keys.reduceRight(group, inner);
  return {
    'd3-array': (facts) => d3.rollup(facts, ofGroup['d3-array'], ...keys),
    lodash: nested(
      ofGroup.lodash,
      (inner, key) => (facts) => _.mapValues(_.groupBy(facts, key), inner),
    ),
    'es-toolkit': nested(
      ofGroup['es-toolkit'],
      (inner, key) => (facts) => es.mapValues(es.groupBy(facts, key), inner),
    ),
    remeda: nested(
      ofGroup.remeda,
      (inner, key) => (facts) => R.mapValues(R.groupBy(facts, key), inner),
    ),
    ...(reducer && {
      '@thi.ng/transducers': (facts: Fact[]) =>
        tx.transduce(
          tx.noop(),
          nested(reducer, (group, key) => tx.groupByMap({ key, group })),
          facts,
        ),
    }),
    arquero: (facts) => arquero(from(facts, [...by, ...reads]).groupby(...by)).objects(),
  };
}
