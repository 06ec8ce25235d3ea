import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import type { Check } from './checks/check.js';
import type { Race } from './race.js';
import { ROW_COUNT } from './rows.js';
import { WORKLOADS } from './workloads/index.js';
import { LIBRARIES } from './workloads/workload.js';

/** Relative to the root of the repository, where `npm run bench` runs. */
const PACKAGE = 'packages/benchmarks';
export const RESULTS_FILE = `${PACKAGE}/results.json`;

const METHOD = [
  'Each workload runs on the same seeded array of objects, beside a hand-written loop and the best way that we found in each library that has the means. All must first give the same answer. The process has already run many other collectors, on both paths, and each call builds its collector anew. The other libraries have run only the earlier workloads.',
  'benchmark.js times the contenders in turns, and each figure is a median. A library whose first run takes over 200 ms, and over five times the loop, keeps that one time. Ratios move by about a fifth between runs on a shared virtual machine. The time for arquero includes making a table of the columns that it needs.',
  'The loops add with a plain +=, which rounds at each step, while the sums of foldwise are exact. The loop for a top n is a binary heap with the comparison written in.',
  "The closure path is the same call after configure({ compile: false }). The cold figure is one first call in a new process, over the loop's first call there.",
];

export type Outcome = Omit<Check, 'measure'> & { value: number; met: boolean };

export function outcomeOf(
  { name, method, atMost, atLeast }: Omit<Check, 'measure'>,
  value: number,
): Outcome {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
  return {
    name,
    method,
    value,
    ...(atMost === undefined ? { atLeast: atLeast ?? 0 } : { atMost }),
    met,
  };
}

function geometricMeanOf(races: readonly Race[]): number {
  return Math.exp(races.reduce((sum, { foldwise }) => sum + Math.log(foldwise), 0) / races.length);
}

/** How many times as fast as the best library foldwise is. */
function leadOf({ foldwise, libraries }: Race): number {
  return Math.min(...Object.values(libraries)) / foldwise;
}

/** The targets that are about all the workloads. */
export function summaryOf(races: readonly Race[]): Outcome[] {
  const grouped = races.filter((race) =>
    WORKLOADS.some(({ name, isGrouped }) => isGrouped && name === race.name),
  );
  const worst = (
    among: readonly Race[],
    figure: (race: Race) => number,
    sign: number,
    check: Omit<Check, 'measure' | 'method'>,
  ): Outcome => {
    const [race] = among.toSorted((a, b) => sign * (figure(a) - figure(b)));
    return outcomeOf({ ...check, method: `On ${race.name}.` }, figure(race));
  };
  return [
    outcomeOf(
      { name: 'geometric mean, against the loop', method: 'Over all the workloads.', atMost: 1 },
      geometricMeanOf(races),
    ),
    worst(races, (race) => race.foldwise, -1, {
      name: 'slowest workload, against the loop',
      atMost: 1.5,
    }),
    worst(races, leadOf, 1, { name: 'least speed, against the best library', atLeast: 1 }),
    worst(grouped, leadOf, 1, {
      name: 'least speed on grouped aggregation, against the best library',
      atLeast: 2,
    }),
  ];
}

export function writeResults(workloads: readonly Race[], checks: readonly Outcome[]): void {
  const results = {
    date: new Date().toISOString().slice(0, 10),
    machine: {
      cpu: cpus()[0].model.trim(),
      cores: cpus().length,
      memoryGiB: Math.round(totalmem() / 2 ** 30),
      os: process.platform,
      node: process.versions.node,
    },
    versions: Object.fromEntries(
      [...LIBRARIES, 'benchmark'].map((name) => [name, versionOf(name)]),
    ),
    rows: ROW_COUNT,
    method: METHOD,
    geometricMean: geometricMeanOf(workloads),
    workloads,
    checks,
  };
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(2)) : value;
  writeFileSync(RESULTS_FILE, `${JSON.stringify(results, rounded, 2)}\n`);
}

function versionOf(name: string): string {
  const manifest = readFileSync(`${PACKAGE}/node_modules/${name}/package.json`, 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
