import type { Keyed } from './keyed.js';

/** An item that is its own key, as it is under a comparator, is stored only once. */
export type StoredKeyed<T> = [item: T] | [item: T, key: unknown];

export function storedKeyed<T>({ key, item }: Keyed<T>): StoredKeyed<T> {
  return Object.is(key, item) ? [item] : [item, key];
}

export function keyedOf<T>(stored: StoredKeyed<T>): Keyed<T> {
  return { key: stored.length > 1 ? stored[1] : stored[0], item: stored[0] };
}
