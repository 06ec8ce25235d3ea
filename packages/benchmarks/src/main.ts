// With no argument this runs everything, and writes the results file and the docs' figures.
// Otherwise each word chooses what has it in its name or topic, and the results are only printed.
//
//   --record            puts the chosen results in the place of the recorded ones
//   --quick             runs only the loop and foldwise, shortens the CSV file, and never records
//   --with <contender>  adds a contender to a quick run
//   --pages             runs nothing, and writes the docs' figures from the results file

import { parseArgs } from 'node:util';
import { CHECKS } from './checks/index.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { writePages } from './pages/write-pages.js';
import { printHeading, printOutcome, printRace } from './print.js';
import { QUESTIONS } from './questions/index.js';
import { raceQuestions } from './questions/race.js';
import type { Race } from './race.js';
import { readResults, RESULTS_FILE, writeResults } from './results.js';
import { targetsOf } from './targets.js';
import { warmUp } from './warm-up.js';
import { WORKLOADS } from './workloads/index.js';
import { raceWorkloads } from './workloads/race.js';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    record: { type: 'boolean' },
    quick: { type: 'boolean' },
    with: { type: 'string', multiple: true, default: [] },
    pages: { type: 'boolean' },
  },
});
const isRecorded = !options.quick && (words.length === 0 || options.record);

/** By name. */
const races = new Map<string, Race>();
/** By title. */
const outcomes = new Map<string, Outcome>();

if (options.pages) await writePages(readResults());
else await main();

async function main(): Promise<void> {
  checkWords();
  if (isRecorded && words.length > 0) {
    const { questions, workloads, checks } = readResults();
    for (const race of [...questions, ...workloads]) races.set(race.name, race);
    for (const outcome of checks) outcomes.set(titleOf(outcome.topic, outcome), outcome);
  }

  warmUp(isIncluded);
  await runRaces();
  console.log();
  (await targets()).forEach(printOutcome);
  await runChecks();
  console.log(`\nIt took ${(performance.now() / 60_000).toFixed(1)} minutes.`);
  if (isRecorded) await publish();
}

function checkWords(): void {
  const titles = Object.entries({ workloads: WORKLOADS, questions: QUESTIONS, ...CHECKS }).flatMap(
    ([topic, all]) => all.map((each) => titleOf(topic, each)),
  );
  const unknown = words.find((word) => !titles.some((title) => has(title, word)));
  if (unknown === undefined) return;
  console.error(`Nothing has "${unknown}" in its name. There are:\n  ${titles.join('\n  ')}`);
  process.exit(1);
}

async function runRaces(): Promise<void> {
  const [workloads, questions] = [chosen('workloads', WORKLOADS), chosen('questions', QUESTIONS)];
  console.log("Times are on 1M objects, as multiples of a hand-written loop's. Lower is better.");
  if (workloads.length > 0) {
    printHeading('workload', 'cold');
    await raceWorkloads(workloads, isIncluded, attempt);
  }
  if (questions.length > 0) {
    printHeading('question', 'DuckDB');
    await raceQuestions(questions, isIncluded, attempt).catch((error) => fail('DuckDB', error));
  }
}

async function attempt(name: string, run: () => Race | Promise<Race>): Promise<void> {
  try {
    const race = await run();
    races.set(name, race);
    printRace(race);
  } catch (error) {
    races.delete(name);
    fail(name, error);
  }
  await save();
}

async function runChecks(): Promise<void> {
  for (const [topic, checks] of Object.entries(CHECKS)) {
    for (const check of chosen(topic, checks)) {
      const outcome = await outcomeOf(topic, check, options.quick);
      outcomes.set(titleOf(topic, check), outcome);
      printOutcome(outcome);
      if (outcome.error !== undefined) process.exitCode = 1;
      await save();
    }
  }
}

function targets(): Promise<Outcome[]> {
  return Promise.all(targetsOf([...races.values()]).map((check) => outcomeOf('targets', check)));
}

/** Runs after every step, so that a process that dies loses only that step. */
async function save(): Promise<void> {
  if (!isRecorded) return;
  const checks = Object.entries(CHECKS).flatMap(([topic, all]) =>
    all.flatMap((check) => outcomes.get(titleOf(topic, check)) ?? []),
  );
  writeResults({
    questions: QUESTIONS.flatMap(({ name }) => races.get(name) ?? []),
    workloads: WORKLOADS.flatMap(({ name }) => races.get(name) ?? []),
    checks: [...(await targets()), ...checks],
  });
}

/** A mean over some of the races would mislead, so the docs wait for all of them. */
async function publish(): Promise<void> {
  const missing = [...QUESTIONS, ...WORKLOADS].filter(({ name }) => !races.has(name));
  if (missing.length === 0) {
    await writePages(readResults());
    console.log(`Written to ${RESULTS_FILE}, and to the docs.`);
  } else {
    const names = missing.map(({ name }) => `"${name}"`).join(' ');
    console.log(
      `Written to ${RESULTS_FILE}. For the docs, run: npm run bench -- --record ${names}`,
    );
  }
}

function fail(name: string, error: unknown): void {
  console.error(`${name} failed:`, error);
  process.exitCode = 1;
}

function chosen<T extends { name: string }>(topic: string, all: readonly T[]): readonly T[] {
  if (words.length === 0) return all;
  return all.filter((each) => words.some((word) => has(titleOf(topic, each), word)));
}

function titleOf(topic: string, { name }: { name: string }): string {
  return `${topic}: ${name}`;
}

function has(title: string, word: string): boolean {
  return title.toLowerCase().includes(word.toLowerCase());
}

function isIncluded(contender: string): boolean {
  return !options.quick || ['loop', 'foldwise', ...options.with].includes(contender);
}
