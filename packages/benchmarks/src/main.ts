// With no argument this runs everything and writes the results file. Otherwise it only prints: each
// word chooses what has it in its name or topic, `--quick` leaves out every contender but the loop
// and foldwise, and `--with <contender>` puts one back. `--quick` also shortens the CSV file.

import { parseArgs } from 'node:util';
import type { Check } from './checks/check.js';
import { CHECKS } from './checks/index.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { printHeading, printOutcome, printRace } from './print.js';
import { QUESTIONS } from './questions/index.js';
import { raceQuestions } from './questions/race.js';
import type { Race } from './race.js';
import { RESULTS_FILE, writeResults } from './results.js';
import { targetsOf } from './targets.js';
import { warmUp } from './warm-up.js';
import { WORKLOADS } from './workloads/index.js';
import { raceWorkloads } from './workloads/race.js';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, with: { type: 'string', multiple: true, default: [] } },
});

const titles = Object.entries({ workloads: WORKLOADS, questions: QUESTIONS, ...CHECKS }).flatMap(
  ([topic, all]) => all.map(({ name }) => `${topic}: ${name}`),
);
const unknown = words.find((word) => !titles.some((title) => has(title, word)));
if (unknown !== undefined) {
  console.error(`Nothing has "${unknown}" in its name. There are:\n  ${titles.join('\n  ')}`);
  process.exit(1);
}

const workloads: Race[] = [];
const questions: Race[] = [];
const outcomes: Outcome[] = [];

warmUp(isEntered);
console.log("Times are on 1M objects, as multiples of a hand-written loop's. Lower is better.");

const chosenWorkloads = chosen('workloads', WORKLOADS);
if (chosenWorkloads.length > 0) {
  printHeading('workload', 'cold');
  for (const race of raceWorkloads(chosenWorkloads, isEntered)) record(workloads, race);
}

const chosenQuestions = chosen('questions', QUESTIONS);
if (chosenQuestions.length > 0) {
  printHeading('question', 'DuckDB');
  await raceQuestions(chosenQuestions, isEntered, (race) => record(questions, race));
}

console.log();
await run('targets', targetsOf([...questions, ...workloads]));
for (const [topic, checks] of Object.entries(CHECKS)) await run(topic, chosen(topic, checks));

if (words.length === 0 && !options.quick) {
  writeResults(questions, workloads, outcomes);
  console.log(`\nWritten to ${RESULTS_FILE}`);
}
if (outcomes.some(({ error }) => error !== undefined)) process.exitCode = 1;

function has(title: string, word: string): boolean {
  return title.toLowerCase().includes(word.toLowerCase());
}

function chosen<T extends { name: string }>(topic: string, all: readonly T[]): readonly T[] {
  if (words.length === 0) return all;
  return all.filter(({ name }) => words.some((word) => has(`${topic}: ${name}`, word)));
}

function isEntered(contender: string): boolean {
  return !options.quick || ['loop', 'foldwise', ...options.with].includes(contender);
}

function record(races: Race[], race: Race): void {
  races.push(race);
  printRace(race);
}

async function run(topic: string, checks: readonly Check[]): Promise<void> {
  for (const check of checks) {
    const outcome = await outcomeOf(topic, check, options.quick);
    outcomes.push(outcome);
    printOutcome(outcome);
  }
}
