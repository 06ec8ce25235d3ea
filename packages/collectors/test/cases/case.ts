import type { AnyCollector } from '@foldwise/core';

/* eslint-disable @typescript-eslint/no-explicit-any -- each case has items and a result of its own */
export interface Case {
  /** The export under test. */
  factory: string;
  /** Unique among the cases. */
  title: string;
  collector: () => AnyCollector<any, any>;
  /** Plain data. The oracle holds for any sequence of these, repeats included. */
  items: any[];
  oracle: (items: any[]) => unknown;
  /** Only where a split may change the result: by rounding, or because order is waived. */
  equals?: (actual: any, expected: any) => boolean;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

export function lawCase(
  factory: string,
  variant: string,
  items: Case['items'],
  collector: Case['collector'],
  oracle: Case['oracle'],
  equals?: Case['equals'],
): Case {
  return {
    factory,
    title: `${factory} ${variant}`,
    collector,
    items,
    oracle,
    ...(equals && { equals }),
  };
}

/** Two tie on score, two have none, and the teams include a name that every object has. */
export const ROWS = [
  { id: 'a', team: 'red', score: 2 },
  { id: 'b', team: '__proto__', score: 2 },
  { id: 'c', team: 'red', score: null },
  { id: 'd', team: 'blue', score: 7 },
  { id: 'e', team: 'red', score: -1 },
  { id: 'f', team: 'blue', score: undefined },
];

export const id = (row) => row.id;
export const team = (row) => row.team;
export const score = (row) => row.score;
export const isRed = (row) => row.team === 'red';

/** Sort keys, with each kind of missing one. */
export const SCORES = [3, NaN, -1, null, 3.5, undefined];

/** Items of any type, some of which are easily taken for each other or for no item. */
export const ANYTHING = [1, '1', null, undefined, NaN, 0];

/** Grouping keys that are equal by value in pairs, or only look so. */
export const COMPOSITES = [
  new Date(0),
  ['a,b', 'c'],
  { a: 1, b: 2 },
  0,
  new Date(0),
  ['a', 'b,c'],
  { b: 2, a: 1 },
];
