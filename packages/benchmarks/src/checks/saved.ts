import {
  type CallableCollector,
  collect,
  counting,
  groupingBy,
  maxOf,
  summing,
  teeing,
} from 'foldwise';
import { merging, saving } from 'foldwise/saved';
import { agree } from '../agreement.js';
import { generateRows, type Row } from '../rows.js';
import { median, timeOnce } from '../timing.js';
import type { Check } from './check.js';

const ID = 'customers/1';

type Figures = { orders: number; total: number; largest: number | undefined };

const report = (): CallableCollector<Row, Map<string, Figures>> =>
  groupingBy(
    (row: Row) => row.customer,
    teeing({
      orders: counting(),
      total: summing((row) => row.amount),
      largest: maxOf((row) => row.amount),
    }),
  );

/** A task that saves the state of so many groups, and opens the text to its result. */
function roundTrip(groups: number): () => Map<string, Figures> {
  const { supplier, accumulator, finisher } = saving(ID, report());
  let state: unknown = supplier();
  for (const row of generateRows(2 * groups)) state = accumulator(state, row);
  return () => collect([finisher(state)], merging(ID, report()));
}

/** The median time of each task, which is too long to be run often. The tasks take turns. */
function timesOf(tasks: (() => unknown)[], rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => tasks.map(timeOnce));
  return tasks.map((_, i) => median(times.map((round) => round[i])));
}

export const savedChecks: readonly Check[] = [
  {
    name: 'saving and loading, against JSON',
    method:
      'A count, a sum and a maximum for each of 100,000 string keys: from the state to a text and on to the result, over `JSON.stringify` and `JSON.parse` of the rows of that result.',
    atMost: 10,
    measure() {
      const result = collect(generateRows(200_000), report());
      const rows = Array.from(result, ([customer, figures]) => ({ customer, ...figures }));
      const ours = roundTrip(100_000);
      if (!agree(ours(), result)) throw new Error('The saved summary disagrees');
      const [oursMs, jsonMs] = timesOf([ours, () => JSON.parse(JSON.stringify(rows))], 5);
      return {
        value: oursMs / jsonMs,
        figures: [
          { name: 'foldwise, `saving` and `merging`', value: oursMs, unit: 'ms' },
          { name: '`JSON.stringify` and `JSON.parse`', value: jsonMs, unit: 'ms' },
        ],
      };
    },
  },
  {
    name: 'saving and loading ten times the groups',
    method: 'The same round trip with 1M groups, over 100,000.',
    atMost: 12,
    measure() {
      const [once] = timesOf([roundTrip(100_000)], 5);
      const [tenTimes] = timesOf([roundTrip(1_000_000)], 1);
      return tenTimes / once;
    },
  },
];
