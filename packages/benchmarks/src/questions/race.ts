import { type Query, withDuckDb } from '../duckdb.js';
import { type IsEntered, onClosures, type Race, raceOf } from '../race.js';
import { ROW_COUNT } from '../rows.js';
import { withTemporaryFile } from '../temporary-file.js';
import { median, timeAfterFirstCall } from '../timing.js';
import { type Table, tableOf, tablesAgree } from './answers.js';
import { type Fact, generateFacts, writeCsv } from './facts.js';
import { librariesOf } from './libraries.js';
import type { Question } from './question.js';

export const QUESTION_METHOD = [
  "The ten questions run on one seeded array of objects. The loop keeps an object of plain sums for each group in a `Map`, with nested Maps for two keys and a joined string for six, and the libraries treat keys in the same way. Where a library has no median, deviation or correlation, it borrows the loop's formula. DuckDB runs on one thread, from a table that it has already loaded into another table. All must give the same answer.",
  'On each question the loop, foldwise and DuckDB take turns, for at least three rounds and two seconds. Then each library is timed three times, or once if a call takes over a second.',
];

const ROUNDS = { count: 3, ms: 2000 };

interface Entrant {
  readonly name: string;
  readonly run: () => unknown;
  /** Fetches the answer after the clock has stopped, where `run` does not return it. */
  readonly read?: () => Promise<unknown>;
}

export async function raceQuestions(
  questions: readonly Question[],
  isEntered: IsEntered,
  onRace: (race: Race) => void,
): Promise<void> {
  const facts = [...generateFacts(ROW_COUNT)];
  const entrantsOf = (contenders: Record<string, (facts: Fact[]) => unknown>): Entrant[] =>
    Object.entries(contenders)
      .filter(([name]) => isEntered(name))
      .map(([name, answer]) => ({ name, run: () => answer(facts) }));

  async function raceAll(query?: Query): Promise<void> {
    for (const question of questions) {
      const { loop, foldwise } = question;
      const leaders = entrantsOf({ loop, foldwise, closures: onClosures(foldwise) });
      if (query) leaders.push(inDuckDb(question, query));
      onRace(await race(question, leaders, entrantsOf(librariesOf(question))));
    }
  }

  if (!isEntered('duckdb')) return raceAll();
  return withDuckDb(1, async (query) => {
    await withTemporaryFile('facts.csv', (path) => {
      writeCsv(path, facts);
      return query('CREATE TABLE facts AS FROM read_csv(?)', path);
    });
    await raceAll(query);
  });
}

function inDuckDb({ by, sql }: Question, query: Query): Entrant {
  const select = `SELECT ${by.join()}, ${sql} FROM facts GROUP BY ${by.join()}`;
  return {
    name: 'duckdb',
    run: () => query(`CREATE OR REPLACE TABLE answer AS ${select}`),
    read: () => query('FROM answer'),
  };
}

/** The libraries come last, so that the others do not pay for collecting their garbage. */
async function race(question: Question, leaders: Entrant[], libraries: Entrant[]): Promise<Race> {
  let expected: Table | undefined;
  async function timeAndCheck({ name, run, read }: Entrant): Promise<number> {
    let answer: unknown;
    const ms = await time(async () => (answer = await run()));
    const table = tableOf(read ? await read() : answer, question.by.length);
    if (!tablesAgree((expected ??= table), table)) {
      throw new Error(`${question.name}: ${name} disagrees with the loop`);
    }
    return ms;
  }

  for (const entrant of leaders) await timeAndCheck(entrant);
  const ms = await timeInRounds(leaders);
  for (const entrant of libraries) {
    ms[entrant.name] = timeAfterFirstCall(entrant.run, await timeAndCheck(entrant));
  }
  return raceOf(question.name, ms);
}

async function timeInRounds(entrants: Entrant[]): Promise<Record<string, number>> {
  const samples = entrants.map((): number[] => []);
  const end = performance.now() + ROUNDS.ms;
  for (let round = 0; round < ROUNDS.count || performance.now() < end; round++) {
    for (const [i, { run }] of entrants.entries()) samples[i].push(await time(run));
  }
  return Object.fromEntries(entrants.map(({ name }, i) => [name, median(samples[i])]));
}

async function time(run: () => unknown): Promise<number> {
  const start = performance.now();
  await run();
  return performance.now() - start;
}
