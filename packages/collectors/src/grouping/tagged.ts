import { type Description, mapped } from '@foldwise/core/internal';

/** An item on its way to a group, whose key has been worked out already. */
export interface Tagged<K, T> {
  readonly tag: K;
  readonly item: T;
}

export function tagOn<K>({ tag }: Tagged<K, unknown>): K {
  return tag;
}

/** Gives `downstream` the item without its tag. */
export function untagged<T, R>(downstream: Description<T, R>): Description<Tagged<unknown, T>, R> {
  return mapped(({ item }) => item, downstream);
}
