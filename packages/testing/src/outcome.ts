import type { Snapshot } from './values/snapshot.js';

/** A result, and a snapshot of it, since the result may be part of a state that changes later. */
export interface Outcome {
  readonly value?: unknown;
  readonly snapshot: Snapshot;
  /** The state that the finisher was given, and a way to finish it once more. */
  readonly origin?: { readonly state: unknown; readonly finish: () => unknown } | undefined;
  /** What took the place of a result, under `mayThrow`. */
  readonly thrown?: Throw;
}

export type Member = 'supplier' | 'accumulator' | 'combiner' | 'finisher' | 'isDone' | 'codec';

/** An error, and who threw it. */
export interface Throw<By = Member | 'oracle'> {
  readonly by: By;
  readonly error: unknown;
}
