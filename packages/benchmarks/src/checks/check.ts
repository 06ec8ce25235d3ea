/** A measurement other than a workload's time, and its target if it has one. */
export interface Check {
  readonly name: string;
  readonly method: string;
  readonly atMost?: number;
  readonly atLeast?: number;
  /** A quick run is never recorded, so it may take a smaller input than `method` says. */
  readonly measure: (isQuick: boolean) => number | Measurement | Promise<number | Measurement>;
}

/** A check's value, with the raw figures behind it, which the docs show. */
export interface Measurement {
  readonly value: number;
  readonly figures: readonly Figure[];
}

export interface Figure {
  /** What was measured, in words for a reader of the docs. Backticks mark code. */
  readonly name: string;
  readonly value: number;
  readonly unit: 's' | 'ms' | 'MB' | 'bytes' | '×';
}
