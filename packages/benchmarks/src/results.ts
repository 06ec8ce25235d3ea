import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import type { Outcome } from './outcome.js';
import { DUCKDB_FOLDER, PACKAGE } from './paths.js';
import { QUESTION_METHOD } from './questions/race.js';
import { meansOf, type Race } from './race.js';
import { ROW_COUNT } from './rows.js';
import { WORKLOAD_METHOD } from './workloads/race.js';
import { LIBRARIES } from './workloads/workload.js';

export const RESULTS_FILE = `${PACKAGE}/results.json`;

/** What the results file holds. The docs draw every figure from it. */
export interface Results {
  readonly date: string;
  readonly machine: { cpu: string; cores: number; memoryGiB: number; os: string; node: string };
  readonly versions: Record<string, string>;
  readonly rows: number;
  readonly method: readonly string[];
  /** Geometric means, by contender. */
  readonly means: Record<'questions' | 'workloads', Record<string, number>>;
  readonly questions: readonly Race[];
  readonly workloads: readonly Race[];
  readonly checks: readonly Outcome[];
}

const METHOD = [
  ...QUESTION_METHOD,
  ...WORKLOAD_METHOD,
  'Every contender is warmed up before any is timed: foldwise runs many other collectors, on both paths, and each library answers all of its problems on 20,000 objects. The first call at full size is not counted, and each figure is a median. Each call of foldwise builds its collector anew. The loops add with a plain `+=`, which rounds at each step, while the sums of foldwise are exact. The time for arquero includes making a table of the columns that it needs. Ratios move by about a fifth between runs on a shared virtual machine.',
  "The closure path is the same call after `configure({ compile: false })`. A first call is timed in a new process, against the loop's first call there.",
];

export function writeResults(
  questions: readonly Race[],
  workloads: readonly Race[],
  checks: readonly Outcome[],
): void {
  const results: Results = {
    date: new Date().toISOString().slice(0, 10),
    machine: {
      cpu: cpus()[0].model.trim(),
      cores: cpus().length,
      memoryGiB: Math.round(totalmem() / 2 ** 30),
      os: process.platform,
      node: process.versions.node,
    },
    versions: {
      ...Object.fromEntries([...LIBRARIES, 'benchmark'].map((name) => [name, versionOf(name)])),
      '@duckdb/node-api': versionOf('@duckdb/node-api', DUCKDB_FOLDER),
    },
    rows: ROW_COUNT,
    method: METHOD,
    means: { questions: meansOf(questions), workloads: meansOf(workloads) },
    questions,
    workloads,
    checks,
  };
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(2)) : value;
  writeFileSync(RESULTS_FILE, `${JSON.stringify(results, rounded, 2)}\n`);
}

function versionOf(name: string, folder = PACKAGE): string {
  const manifest = readFileSync(`${folder}/node_modules/${name}/package.json`, 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
