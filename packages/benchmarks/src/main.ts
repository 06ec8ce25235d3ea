// `npm run bench` runs everything and writes the results file. `npm run bench -- <text>` runs what
// has that text in its name, and only prints.

import { asyncBatches, smallInputs } from './checks/overheads.js';
import { merging, scaling } from './checks/scaling.js';
import { csvChecks } from './checks/csv.js';
import { sketchesChecks } from './checks/sketches.js';
import { savedChecks } from './checks/saved.js';
import { streamsChecks } from './checks/streams.js';
import { threadMemory, threadSpeed } from './checks/threads.js';
import { runOtherCollectors } from './other-collectors.js';
import { race, type Race } from './race.js';
import { type Outcome, outcomeOf, RESULTS_FILE, summaryOf, writeResults } from './results.js';
import { makeRows, ROW_COUNT } from './rows.js';
import { WORKLOADS } from './workloads/index.js';

const CHECKS = [
  ...smallInputs,
  asyncBatches,
  ...scaling,
  merging,
  threadSpeed,
  threadMemory,
  ...csvChecks,
  ...sketchesChecks,
  ...savedChecks,
  ...streamsChecks,
];

const filter = process.argv.slice(2).join(' ');
const isChosen = ({ name }: { name: string }): boolean =>
  name.toLowerCase().includes(filter.toLowerCase());
const [workloads, checks] = [WORKLOADS.filter(isChosen), CHECKS.filter(isChosen)];
if (workloads.length + checks.length === 0) {
  const names = [...WORKLOADS, ...CHECKS].map(({ name }) => `  ${name}`).join('\n');
  console.error(`Nothing has "${filter}" in its name. There are:\n${names}`);
  process.exit(1);
}

runOtherCollectors();

const races: Race[] = [];
if (workloads.length > 0) {
  console.log("Times on 1M rows, as multiples of a hand-written loop's. Lower is better.\n");
  printRow('workload', ['loop, ms', 'foldwise', 'closures', 'cold'], 'libraries');
}
for (const arrangement of new Set(workloads.map((workload) => workload.arrangement ?? 'random'))) {
  const rows = makeRows(ROW_COUNT, arrangement);
  for (const workload of workloads) {
    if ((workload.arrangement ?? 'random') === arrangement)
      races.push(printRace(race(workload, rows)));
  }
}

console.log();
const outcomes = filter ? [] : summaryOf(races).map(printOutcome);
for (const check of checks) {
  const measured = await check.measure();
  const value = typeof measured === 'number' ? measured : measured.value;
  outcomes.push(printOutcome(outcomeOf(check, value)));
}

if (!filter) {
  writeResults(races, outcomes);
  console.log(`\nWritten to ${RESULTS_FILE}`);
}

function printRace(result: Race): Race {
  const { name, loopMs, foldwise, closures, cold } = result;
  const libraries = Object.entries(result.libraries)
    .sort(([, a], [, b]) => a - b)
    .map(([library, ratio]) => `${library} ${ratio.toFixed(1)}`);
  printRow(
    name,
    [loopMs, foldwise, closures, cold].map((figure) => figure.toFixed(2)),
    libraries.join(', '),
  );
  return result;
}

function printRow(name: string, figures: string[], rest: string): void {
  console.log(`${name.padEnd(38)}${figures.map((figure) => figure.padStart(9)).join('')}  ${rest}`);
}

function printOutcome(outcome: Outcome): Outcome {
  const { name, value, atMost, atLeast, met } = outcome;
  const target = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(
    `${name.padEnd(64)}${value.toFixed(2).padStart(6)}  ${target}: ${met ? 'met' : 'missed'}`,
  );
  return outcome;
}
