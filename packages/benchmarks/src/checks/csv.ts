import {
  type Contender,
  IDS,
  MEMORY_QUESTION,
  raceFromCsv,
  READER_QUESTION,
  type Results,
} from '../csv/race.js';
import { geometricMean } from '../race.js';
import type { Check, Figure, Measurement } from './check.js';

const FULL = { rows: 10_000_000, rounds: 3 };
const QUICK = { rows: 1_000_000, rounds: 1 };

const CONTENDERS: readonly [Contender, string][] = [
  ['read', 'foldwise, one thread'],
  ['duckdb1', 'DuckDB, one thread'],
  ['threads', 'foldwise, two threads'],
  ['duckdb2', 'DuckDB, two threads'],
  ['udsv', 'udsv and a loop'],
  ['arquero', 'arquero'],
];

let race: Promise<Results> | undefined;

export const csvChecks: readonly Check[] = [
  {
    name: 'five questions on one thread, against DuckDB on one',
    method:
      "The geometric mean over the first five questions, from a CSV file of 10M rows (510 MB) to the answer in JavaScript. foldwise and DuckDB take turns, and each time is the median of three new processes. udsv and arquero run once, and arquero's one load of the file is counted for each question. Every run gave the same answer.",
    headline:
      'From a CSV file of 10M rows, five of the questions take {value} times as long as in DuckDB, on one thread.',
    atMost: 1,
    measure: fromRace((results) => ({
      value: geometricMean(ratios(results, 'read', 'duckdb1')),
      figures: IDS.flatMap((problem) =>
        CONTENDERS.map(([contender, name]): Figure => {
          return { problem, name, value: results.seconds(contender, problem), unit: 's' };
        }),
      ),
    })),
  },
  {
    name: 'five questions on two threads, against DuckDB on two',
    method:
      "The geometric mean of the same race. foldwise's time includes splitting the file and starting its threads.",
    atMost: 1.4,
    measure: fromRace((results) => geometricMean(ratios(results, 'threads', 'duckdb2'))),
  },
  {
    name: 'the slowest of the five, against DuckDB',
    method: 'The greatest ratio in that race, on one thread or on two.',
    atMost: 2.2,
    measure: fromRace((results) =>
      Math.max(...ratios(results, 'read', 'duckdb1'), ...ratios(results, 'threads', 'duckdb2')),
    ),
  },
  {
    name: 'a file with every field quoted, against the plain one',
    method: `${READER_QUESTION} on one thread, where reading takes nearly all of the time.`,
    atMost: 2,
    measure: againstPlainRead('quoted'),
  },
  {
    name: 'a file with semicolons and decimal commas, against the plain one',
    method: `${READER_QUESTION} on one thread. The reader is told neither mark.`,
    atMost: 2,
    measure: againstPlainRead('semicolons'),
  },
  {
    name: 'streamCsv, against readCsv',
    method: `${READER_QUESTION}, from a \`createReadStream\` with its default options.`,
    atMost: 1.3,
    measure: againstPlainRead('stream'),
  },
  {
    name: 'peak memory, in MB',
    method: "The greatest resident size of foldwise's processes on the five questions.",
    atMost: 500,
    measure: fromRace((results) =>
      Math.max(
        ...IDS.flatMap((id) => [results.megabytes('read', id), results.megabytes('threads', id)]),
      ),
    ),
  },
  {
    name: 'memory for ten times the rows, with 100 groups',
    method: `The peak resident size for ${MEMORY_QUESTION} on 10M rows, over that on 1M: the greater of the ratios on one thread and on two.`,
    atMost: 1.3,
    measure: fromRace((results) => {
      const peak = (contender: Contender): number => results.megabytes(contender, MEMORY_QUESTION);
      return Math.max(
        peak('read') / peak('read, a tenth'),
        peak('threads') / peak('threads, a tenth'),
      );
    }),
  },
];

/** The race is run once, for all of these checks. */
function fromRace(measure: (results: Results) => number | Measurement): Check['measure'] {
  return async (isQuick) => {
    const { rows, rounds } = isQuick ? QUICK : FULL;
    return measure(await (race ??= raceFromCsv(rows, rounds)));
  };
}

function againstPlainRead(contender: Contender): Check['measure'] {
  return fromRace(
    (results) =>
      results.seconds(contender, READER_QUESTION) / results.seconds('read', READER_QUESTION),
  );
}

function ratios(results: Results, ours: Contender, theirs: Contender): number[] {
  return IDS.map((id) => results.seconds(ours, id) / results.seconds(theirs, id));
}
