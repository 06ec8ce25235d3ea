import { type Query, withDuckDb } from '../duckdb.js';
import { type Attempt, type IsIncluded, onClosures, type Race, raceOf } from '../race.js';
import { ROW_COUNT } from '../rows.js';
import { withTemporaryFile } from '../temporary-file.js';
import { median, timeAfterFirstCall } from '../timing.js';
import { type Table, tableOf, tablesAgree } from './answers.js';
import { type Fact, generateFacts, writeCsv } from './facts.js';
import { librariesOf } from './libraries.js';
import type { Question } from './question.js';

const ROUNDS = { count: 3, ms: 2000 };

interface Contender {
  readonly name: string;
  readonly run: () => unknown;
  /** Fetches the answer after the clock has stopped, where `run` does not return it. */
  readonly read?: () => Promise<unknown>;
}

export async function raceQuestions(
  questions: readonly Question[],
  isIncluded: IsIncluded,
  attempt: Attempt,
): Promise<void> {
  const facts = [...generateFacts(ROW_COUNT)];
  const contendersOf = (answers: Record<string, (facts: Fact[]) => unknown>): Contender[] =>
    Object.entries(answers)
      .filter(([name]) => isIncluded(name))
      .map(([name, answer]) => ({ name, run: () => answer(facts) }));

  async function raceAll(query?: Query): Promise<void> {
    for (const question of questions) {
      const { loop, foldwise } = question;
      const inTurns = contendersOf({ loop, foldwise, closures: onClosures(foldwise) });
      if (query) inTurns.push(inDuckDb(question, query));
      await attempt(question.name, () =>
        race(question, inTurns, contendersOf(librariesOf(question))),
      );
    }
  }

  if (!isIncluded('duckdb')) return raceAll();
  return withDuckDb(1, async (query) => {
    await withTemporaryFile('facts.csv', (path) => {
      writeCsv(path, facts);
      return query('CREATE TABLE facts AS FROM read_csv(?)', path);
    });
    await raceAll(query);
  });
}

function inDuckDb({ by, sql }: Question, query: Query): Contender {
  const select = `SELECT ${by.join()}, ${sql} FROM facts GROUP BY ${by.join()}`;
  return {
    name: 'duckdb',
    run: () => query(`CREATE OR REPLACE TABLE answer AS ${select}`),
    read: () => query('FROM answer'),
  };
}

/** The libraries come last, so that the others do not pay for collecting their garbage. */
async function race(
  question: Question,
  inTurns: Contender[],
  libraries: Contender[],
): Promise<Race> {
  let expected: Table | undefined;
  async function timeAndCheck({ name, run, read }: Contender): Promise<number> {
    let answer: unknown;
    const ms = await time(async () => (answer = await run()));
    const table = tableOf(read ? await read() : answer, question.by.length);
    if (!tablesAgree((expected ??= table), table)) {
      throw new Error(`${question.name}: ${name} disagrees with the loop`);
    }
    return ms;
  }

  for (const contender of inTurns) await timeAndCheck(contender);
  const ms = await timeInRounds(inTurns);
  for (const contender of libraries) {
    ms[contender.name] = timeAfterFirstCall(contender.run, await timeAndCheck(contender));
  }
  return raceOf(question.name, ms);
}

async function timeInRounds(contenders: Contender[]): Promise<Record<string, number>> {
  const samples = contenders.map((): number[] => []);
  const end = performance.now() + ROUNDS.ms;
  for (let round = 0; round < ROUNDS.count || performance.now() < end; round++) {
    for (const [i, { run }] of contenders.entries()) samples[i].push(await time(run));
  }
  return Object.fromEntries(contenders.map(({ name }, i) => [name, median(samples[i])]));
}

async function time(run: () => unknown): Promise<number> {
  const start = performance.now();
  await run();
  return performance.now() - start;
}
