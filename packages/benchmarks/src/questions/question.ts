import type { Reducer } from '@thi.ng/transducers';
import type { ColumnTable } from 'arquero';
import type { Fact } from './facts.js';

export type Key = `id${1 | 2 | 3 | 4 | 5 | 6}` & keyof Fact;

/** One of the db-benchmark's group-by questions, as each contender would ask it. */
export interface Question {
  readonly name: string;
  readonly by: readonly Key[];
  /** The other columns that it needs. */
  readonly reads: readonly (keyof Fact)[];
  /** What to select beside the keys. */
  readonly sql: string;
  readonly loop: (facts: Fact[]) => unknown;
  /** Builds its collector on each call, as users do. */
  readonly foldwise: (facts: Fact[]) => unknown;
  /** The figures of one group, in the libraries that first make an array of each. */
  readonly ofGroup: Record<GroupingLibrary, (group: Fact[]) => unknown>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each has a state of its own type
  readonly reducer?: Reducer<Fact, any>;
  readonly arquero: (grouped: ColumnTable) => ColumnTable;
}

export type GroupingLibrary = 'd3-array' | 'lodash' | 'es-toolkit' | 'remeda';
