import type { Arrangement, Row } from '../rows.js';

export const LIBRARIES = [
  'd3-array',
  'lodash',
  'es-toolkit',
  'remeda',
  '@thi.ng/transducers',
  'arquero',
  'mnemonist',
] as const;

export type Contender = (rows: Row[]) => unknown;

/** One problem, solved by hand, with foldwise, and with each library that has the means. */
export interface Workload {
  readonly name: string;
  readonly arrangement?: Arrangement;
  readonly loop: Contender;
  /** Builds its collector on each call, as users do. */
  readonly foldwise: Contender;
  readonly libraries: Partial<Record<(typeof LIBRARIES)[number], Contender>>;
}
