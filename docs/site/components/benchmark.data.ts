// Runs when the site is built. Every figure on the performance page comes through here.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Race as Workload } from '../../../packages/benchmarks/src/race.js';
import type { Outcome as Check } from '../../../packages/benchmarks/src/outcome.js';
import { ROOT } from '../paths.js';

export type { Check, Workload };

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
