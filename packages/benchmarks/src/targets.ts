// The targets that are about a whole set of races.

import type { Check } from './checks/check.js';
import { QUESTIONS } from './questions/index.js';
import { meansOf, type Race } from './race.js';
import { GENERAL_WORKLOADS } from './workloads/index.js';
import { ascendingTops, randomTops } from './workloads/top.js';

/** The targets for closures and for libraries were set on these sixteen, so the set is fixed. */
const SIXTEEN_WORKLOADS = [
  ...GENERAL_WORKLOADS,
  { name: 'top 10 by key, random' },
  { name: 'top 10,000 by key, random' },
  { name: 'top 10,000 by comparator, random' },
  { name: 'top 10 by comparator, ascending' },
];

interface Target {
  readonly name: string;
  readonly atMost: number;
  readonly over: readonly { name: string }[];
  /** Gives no value where a contender that it needs did not run. */
  readonly measure: (races: readonly Race[]) => { value: number | undefined; method: string };
}

const TARGETS: readonly Target[] = [
  {
    name: 'the ten questions, against the loop',
    atMost: 1,
    over: QUESTIONS,
    measure: mean(({ foldwise }) => foldwise),
  },
  {
    name: 'the slowest question, against the loop',
    atMost: 1.6,
    over: QUESTIONS,
    measure: worst(({ foldwise }) => foldwise),
  },
  {
    name: 'the ten questions, against DuckDB',
    atMost: 2,
    over: QUESTIONS,
    measure: mean(({ foldwise, duckdb }) => duckdb && foldwise / duckdb),
  },
  {
    name: 'the top n of random input, against a hand-written heap',
    atMost: 1.3,
    over: randomTops,
    measure: mean(({ foldwise }) => foldwise),
  },
  {
    name: 'the top n of ascending input, against a hand-written heap',
    atMost: 2.2,
    over: ascendingTops,
    measure: mean(({ foldwise }) => foldwise),
  },
  {
    name: 'the slowest other workload, against the loop',
    atMost: 1.5,
    over: GENERAL_WORKLOADS,
    measure: worst(({ foldwise }) => foldwise),
  },
  {
    name: 'the slowest workload, against its best library',
    atMost: 1.1,
    over: SIXTEEN_WORKLOADS,
    measure: worst(({ foldwise, libraries }) => foldwise / Math.min(...Object.values(libraries))),
  },
  {
    name: 'the workloads on closures, against the loop',
    atMost: 2.4,
    over: SIXTEEN_WORKLOADS,
    measure: mean(({ closures }) => closures),
  },
];

/** The targets whose races and contenders have all run. */
export function targetsOf(finished: readonly Race[]): Check[] {
  return TARGETS.flatMap(({ name, atMost, over, measure }) => {
    const races = finished.filter((race) => over.some((each) => each.name === race.name));
    if (races.length < over.length) return [];
    const { value, method } = measure(races);
    return value ? [{ name, method, atMost, measure: () => value }] : [];
  });
}

function mean(figureOf: (means: Record<string, number>) => number): Target['measure'] {
  return (races) => ({
    value: figureOf(meansOf(races)),
    method: `The geometric mean of ${races.length} ratios.`,
  });
}

function worst(figureOf: (race: Race) => number): Target['measure'] {
  return (races) => {
    const [race] = races.toSorted((a, b) => figureOf(b) - figureOf(a));
    return { value: figureOf(race), method: `On ${race.name}.` };
  };
}
