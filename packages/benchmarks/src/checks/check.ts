/** A measurement other than a workload's time, and its target if it has one. */
export interface Check {
  readonly name: string;
  readonly method: string;
  /** A sentence for the README and the home page, in which `{value}` stands for the result. */
  readonly headline?: string;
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
  /** Figures that have one make a table, with a row for each problem and a column for each name. */
  readonly problem?: string;
  readonly value: number;
  readonly unit: 's' | 'ms' | 'MB' | 'bytes' | '×';
}
