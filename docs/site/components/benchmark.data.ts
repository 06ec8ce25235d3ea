// Runs when the site is built. Every figure on the performance page comes through here.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.js';

/** Each ratio is a time, as a multiple of the hand-written loop's. */
export interface Workload {
  readonly name: string;
  readonly loopMs: number;
  readonly foldwise: number;
  readonly closures: number;
  readonly cold: number;
  /** Only those that can do the workload. */
  readonly libraries: Record<string, number>;
}

export interface Check {
  readonly name: string;
  readonly method: string;
  readonly value: number;
  readonly atMost?: number;
  readonly atLeast?: number;
  readonly met: boolean;
}

export interface Results {
  readonly date: string;
  readonly machine: { cpu: string; cores: number; memoryGiB: number; os: string; node: string };
  readonly versions: Record<string, string>;
  readonly rows: number;
  readonly method: readonly string[];
  readonly geometricMean: number;
  readonly workloads: readonly Workload[];
  readonly checks: readonly Check[];
}

export declare const data: Results;

const FILE = join(ROOT, 'packages/benchmarks/results.json');

export default {
  watch: [FILE],
  load: (): Results => JSON.parse(readFileSync(FILE, 'utf8')) as Results,
};
