/** A ratio, other than a workload's, that has a target. */
export interface Check {
  readonly name: string;
  readonly method: string;
  readonly atMost?: number;
  readonly atLeast?: number;
  readonly measure: () => number | Promise<number>;
}
