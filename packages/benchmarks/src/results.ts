import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import type { Outcome } from './outcome.js';
import { DUCKDB_FOLDER, PACKAGE } from './paths.js';
import { meansOf, type Race } from './race.js';
import { ROW_COUNT } from './rows.js';

export const RESULTS_FILE = `${PACKAGE}/results.json`;

export interface Measurements {
  readonly questions: readonly Race[];
  readonly workloads: readonly Race[];
  readonly checks: readonly Outcome[];
}

/** What the results file holds. The docs take every figure from it. */
export interface Results extends Measurements {
  readonly date: string;
  readonly machine: { cpu: string; cores: number; memoryGiB: number; os: string; node: string };
  readonly versions: Record<string, string>;
  readonly rows: number;
  /** Geometric means, by contender. */
  readonly means: Record<'questions' | 'workloads', Record<string, number>>;
}

export function readResults(): Results {
  return JSON.parse(readFileSync(RESULTS_FILE, 'utf8')) as Results;
}

export function writeResults({ questions, workloads, checks }: Measurements): void {
  const results: Results = {
    date: new Date().toISOString().slice(0, 10),
    machine: {
      cpu: cpus()[0].model.trim(),
      cores: cpus().length,
      memoryGiB: Math.round(totalmem() / 2 ** 30),
      os: process.platform,
      node: process.versions.node,
    },
    versions: { ...dependenciesOf(PACKAGE), ...dependenciesOf(DUCKDB_FOLDER) },
    rows: ROW_COUNT,
    means: { questions: meansOf(questions), workloads: meansOf(workloads) },
    questions,
    workloads,
    checks,
  };
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(2)) : value;
  writeFileSync(RESULTS_FILE, `${JSON.stringify(results, rounded, 2)}\n`);
}

/** The libraries that a folder pins, with their versions. */
function dependenciesOf(folder: string): Record<string, string> {
  const manifest = readFileSync(`${folder}/package.json`, 'utf8');
  const { dependencies } = JSON.parse(manifest) as { dependencies: Record<string, string> };
  return Object.fromEntries(
    Object.entries(dependencies).filter(([name]) => !/^(@types\/|foldwise$)/.test(name)),
  );
}
