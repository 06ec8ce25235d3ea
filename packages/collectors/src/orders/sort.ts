import type { Ranking } from './ranking.js';

/** An item beside its key, which is so computed only once. */
export interface Keyed<T> {
  readonly key: unknown;
  readonly item: T;
}

export function withKey<T>({ key: keyOf, check }: Ranking<T>, item: T): Keyed<T> {
  const key = keyOf(item);
  check(key);
  return { key, item };
}

/** Sorts in place. Ties keep their order. */
export function sortByKey<K extends Keyed<unknown>>(keyed: K[], { compare }: Ranking<never>): K[] {
  return keyed.sort((a, b) => compare(a.key, b.key));
}
