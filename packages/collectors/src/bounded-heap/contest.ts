// Most items lose to a rival that is held already. An accumulator settles that in a line or two,
// which the engine can inline, and leaves the rest to the contest.

import type { Comparator } from '../orders/accessor.js';
import { checkRankKey, compareKeys, compareWith, type Ranking } from '../orders/ordering.js';

/** The rival in a contest that still has room. */
export const NO_RIVAL: unknown = /* @__PURE__ */ Symbol('no rival');

/** A state in which an item must beat a rival, if there is one, to be held. */
export interface Contest<T> {
  /** The rival's key, or `NO_RIVAL`. */
  readonly rival: unknown;
  /** Holds an item that has no rival, or has beaten it. */
  admit(key: unknown, item: T): void;
}

type KeyOf<T> = Ranking<T>['key'];

/** The members of a leaf that enters each item in its contest. */
export function entering<T, C extends Contest<T>>(
  ranking: Ranking<T>,
): {
  callbacks: [KeyOf<T>, Comparator];
  accumulator: (contest: C, item: T, keyOf: KeyOf<T>, compare: Comparator) => C;
} {
  const { key, comparator, sign } = ranking;

  function byKey(contest: C, item: T, keyOf: KeyOf<T>): C {
    const key = keyOf(item);
    const { rival } = contest;
    if (!(typeof key === 'number' && typeof rival === 'number' && key * sign >= rival * sign)) {
      enter(ranking, contest, key, item);
    }
    return contest;
  }

  function byComparator(contest: C, item: T, keyOf: KeyOf<T>, compare: Comparator): C {
    const key = keyOf(item);
    const { rival } = contest;
    if (rival === NO_RIVAL || compareWith(compare, ranking, rival, key) > 0)
      contest.admit(key, item);
    return contest;
  }

  return {
    callbacks: [key, (comparator ?? key) as Comparator],
    accumulator: comparator ? byComparator : byKey,
  };
}

/** Enters an item in a contest. A tie goes to the rival, which came earlier. */
export function enter<T>(ranking: Ranking<T>, contest: Contest<T>, key: unknown, item: T): void {
  checkRankKey(ranking, key);
  const { rival } = contest;
  if (rival === NO_RIVAL || compareKeys(ranking, key, rival) < 0) contest.admit(key, item);
}
