import type { Sources } from './sources.js';

export type Sequence<T> = Iterable<T> | AsyncIterable<T>;

/** To collect neighbouring partitions, or to merge the states of neighbours. All are packed. */
export type Task = {
  /** The runner that an error message names. */
  readonly runner: string;
  readonly config: Uint8Array;
  /** The job's files, as the process that started the thread loaded them. */
  readonly sources: Sources;
} & (
  | {
      readonly partitions: Sequence<Uint8Array>;
      /** The caller's layout, if it takes groupings as columns. */
      readonly layout?: string;
    }
  | { readonly states: readonly Uint8Array[] }
);
