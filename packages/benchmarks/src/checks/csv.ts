import type { Way } from '../csv/ways.js';
import { inNewProcess } from '../new-process.js';
import type { Report } from '../probes/csv.js';
import { tablesAgree } from '../questions/answers.js';
import { generateFacts, writeCsv } from '../questions/facts.js';
import { withTemporaryFile } from '../temporary-file.js';
import { median } from '../timing.js';
import type { Check, Figure } from './check.js';

const FULL = { rows: 10_000_000, rounds: 5 };
const QUICK = { rows: 1_000_000, rounds: 1 };

const NAMES: Record<Way, string> = {
  loop: 'A hand-written loop',
  oneThread: 'foldwise, one thread',
  twoThreads: 'foldwise, two threads',
  duckdb: 'DuckDB, two threads',
};

/** For each way, its median time and its greatest peak. */
type Race = Record<Way, Omit<Report, 'table'>>;

let race: Promise<Race> | undefined;

export const csvChecks: readonly Check[] = [
  {
    name: 'time on one thread, against a hand-written loop',
    method:
      'Question 3 from a CSV file of 10M rows (510 MB) and 100,000 groups: the median of five new processes. The loop and foldwise parse the same blocks with udsv, and foldwise also splits the file and starts its threads. Every run gave the same answer.',
    atMost: 1.2,
    async measure(isQuick) {
      const ways = await raceOnce(isQuick);
      const figures = Object.entries(ways).map(([way, { seconds }]): Figure => ({
        name: NAMES[way as Way],
        value: seconds,
        unit: 's',
      }));
      return { value: ways.oneThread.seconds / ways.loop.seconds, figures };
    },
  },
  {
    name: 'speed on two threads, against one',
    method: 'The ratio of the times above.',
    atLeast: 1.5,
    measure: fromRace(({ oneThread, twoThreads }) => oneThread.seconds / twoThreads.seconds),
  },
  {
    name: 'time on two threads, against DuckDB on two',
    method: "DuckDB's time runs from its query on the file to rows in JavaScript.",
    atMost: 3,
    measure: fromRace(({ twoThreads, duckdb }) => twoThreads.seconds / duckdb.seconds),
  },
  {
    name: 'peak memory on two threads, in MB',
    method: 'The greatest resident size of those five processes.',
    atMost: 500,
    measure: fromRace(({ twoThreads }) => twoThreads.megabytes),
  },
  {
    name: 'memory for ten times the rows, with 100 groups',
    method: 'The peak resident size on two threads for 10M rows, over that for 1M.',
    atMost: 1.3,
    async measure(isQuick) {
      const { rows } = isQuick ? QUICK : FULL;
      const [few, many] = [await peakOn(rows / 10), await peakOn(rows)];
      return { value: many.value / few.value, figures: [few, many] };
    },
  },
];

function fromRace(figureOf: (race: Race) => number): Check['measure'] {
  return async (isQuick) => figureOf(await raceOnce(isQuick));
}

/** The ways take turns, so that a machine that changes speed slows them alike. */
function raceOnce(isQuick: boolean): Promise<Race> {
  const { rows, rounds } = isQuick ? QUICK : FULL;
  const ways = Object.keys(NAMES) as Way[];
  return (race ??= withFacts(rows, rows / 100, (run) => {
    const turns = Array.from({ length: rounds }, () => ways.map(run));
    const summaryOf = (i: number): Race[Way] => ({
      seconds: median(turns.map((reports) => reports[i].seconds)),
      megabytes: Math.max(...turns.map((reports) => reports[i].megabytes)),
    });
    return Object.fromEntries(ways.map((way, i) => [way, summaryOf(i)])) as Race;
  }));
}

async function peakOn(rows: number): Promise<Figure> {
  const { megabytes } = await withFacts(rows, 100, (run) => (run('loop'), run('twoThreads')));
  return { name: `${rows.toLocaleString('en')} rows`, value: megabytes, unit: 'MB' };
}

/** Writes a file, and gives `use` a way to run on it. Every run must give the first one's answer. */
function withFacts<R>(
  rows: number,
  groups: number,
  use: (run: (way: Way) => Race[Way]) => R,
): Promise<R> {
  return withTemporaryFile('facts.csv', (path) => {
    writeCsv(path, generateFacts(rows, groups));
    let expected: Report['table'] | undefined;
    return use((way) => {
      const { table, ...figures } = inNewProcess<Report>('csv', [way, path]);
      expected ??= table;
      if (table.length === groups && tablesAgree(new Map(expected), new Map(table))) return figures;
      throw new Error(`${NAMES[way]} gave another answer`);
    });
  });
}
