import { compareKeys, type Ordering } from './ordering.js';

/** An item beside its key, which is so computed only once. */
export interface Keyed<T> {
  readonly key: unknown;
  readonly item: T;
}

export function itemOf<T>({ item }: { item: T }): T {
  return item;
}

/** Sorts in place. Ties keep their order. */
export function sortByKey<K extends Keyed<unknown>>(keyed: K[], ordering: Ordering<never>): K[] {
  return keyed.sort((a, b) => compareKeys(ordering, a.key, b.key));
}
