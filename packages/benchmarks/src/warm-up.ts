import { runOtherCollectors } from './other-collectors.js';
import { generateFacts } from './questions/facts.js';
import { QUESTIONS } from './questions/index.js';
import { librariesOf } from './questions/libraries.js';
import type { IsIncluded } from './race.js';
import { makeRows } from './rows.js';
import { WORKLOADS } from './workloads/index.js';

const COUNT = 20_000;

/** Uses foldwise and each library for many jobs, so that all are timed as a busy program has them. */
export function warmUp(isIncluded: IsIncluded): void {
  function runAll<T>(libraries: Record<string, (items: T[]) => unknown>, items: T[]): void {
    for (const [name, run] of Object.entries(libraries)) if (isIncluded(name)) run(items);
  }

  runOtherCollectors();
  const [rows, facts] = [makeRows(COUNT), [...generateFacts(COUNT)]];
  for (const workload of WORKLOADS) runAll(workload.libraries, rows);
  for (const question of QUESTIONS) runAll(librariesOf(question), facts);
}
