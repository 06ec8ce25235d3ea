// Most items lose to a rival that is held already. An accumulator settles that in a line or two,
// which the engine can inline, and leaves the rest to the contest.

import { checkRankKey, compareKeys, outcomeOf, type Ranking } from '../orders/ranking.js';

/** A state in which an item must beat a rival, if there is one, to be held. */
export interface Contest<T> {
  readonly rival?: { readonly key: unknown } | undefined;
  /** Holds an item that has no rival, or has beaten it. */
  admit(key: unknown, item: T): void;
}

type KeyOf<T> = Ranking<T>['key'];
type Compare = (a: unknown, b: unknown) => unknown;

/** The members of a leaf that enters each item in its contest. */
export function entering<T, C extends Contest<T>>(
  ranking: Ranking<T>,
): {
  callbacks: [KeyOf<T>, Compare];
  accumulator: (contest: C, item: T, keyOf: KeyOf<T>, compare: Compare) => C;
} {
  const { key, comparator, sign } = ranking;

  function byKey(contest: C, item: T, keyOf: KeyOf<T>): C {
    const key = keyOf(item);
    const held = contest.rival?.key;
    if (!(typeof key === 'number' && typeof held === 'number' && key * sign >= held * sign)) {
      enter(ranking, contest, key, item);
    }
    return contest;
  }

  function byComparator(contest: C, item: T, keyOf: KeyOf<T>, compare: Compare): C {
    const key = keyOf(item);
    const { rival } = contest;
    if (!rival || outcomeOf(ranking, compare(rival.key, key)) > 0) contest.admit(key, item);
    return contest;
  }

  return {
    callbacks: [key, (comparator ?? key) as Compare],
    accumulator: comparator ? byComparator : byKey,
  };
}

/** Enters an item in a contest. A tie goes to the rival, which came earlier. */
export function enter<T>(ranking: Ranking<T>, contest: Contest<T>, key: unknown, item: T): void {
  checkRankKey(ranking, key);
  const { rival } = contest;
  if (!rival || compareKeys(ranking, key, rival.key) < 0) contest.admit(key, item);
}
