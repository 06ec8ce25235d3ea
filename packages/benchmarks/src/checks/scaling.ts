import { greatest, groupingBy, teeing, toArray } from 'foldwise';
import { inNewProcess } from '../new-process.js';
import { makeRows, type Row } from '../rows.js';
import { median, timeInTurns, timeOnce } from '../timing.js';
import { statisticsByKey } from '../workloads/statistics.js';
import { topPerKey } from '../workloads/top.js';
import type { Workload } from '../workloads/workload.js';
import type { Check } from './check.js';

export const scaling: Check[] = [statisticsByKey, topPerKey].flatMap((workload) => [
  timeOf(workload),
  memoryOf(workload),
]);

function timeOf({ name, foldwise }: Workload): Check {
  return {
    name: `time for ten times the items: ${name}`,
    method: 'An array that holds each of 1M rows ten times, over the 1M rows.',
    atMost: 12,
    measure() {
      const rows = makeRows();
      const tenfold = Array.from({ length: 10 * rows.length }, (_, i) => rows[i % rows.length]);
      const [once, tenTimes] = timeInTurns([() => foldwise(rows), () => foldwise(tenfold)], 2);
      return tenTimes / once;
    },
  };
}

function memoryOf({ name }: Workload): Check {
  const peak = (count: number): number => inNewProcess('generator-memory', [name, count]);
  return {
    name: `memory for ten times the items: ${name}`,
    method:
      'The most heap in use after a full collection, during a run over a generator of 10M rows, over 1M.',
    atMost: 1.1,
    measure: () => peak(10_000_000) / peak(1_000_000),
  };
}

export const merging: Check = {
  name: 'merging 1,000 parts: the second half, against the first',
  method:
    'Combining states of 200 rows from the left, each with a top 10 and an array for 50 keys: the time of the last 500 merges, over the first 500. Linear is 1, and quadratic 3.',
  atMost: 1.5,
  measure() {
    const rows = makeRows(200_000);
    const { supplier, accumulator, combiner } = groupingBy(
      (row: Row) => row.region,
      teeing([greatest(10, (row) => row.score), toArray()]),
    );
    function ratio(): number {
      const states = Array.from({ length: 1000 }, (_, i): unknown =>
        rows
          .slice(200 * i, 200 * (i + 1))
          .reduce((state, row) => accumulator(state, row), supplier()),
      );
      let merged: unknown = supplier();
      const [first, second] = [states.slice(0, 500), states.slice(500)].map((half) =>
        timeOnce(() => (merged = half.reduce((left, right) => combiner(left, right), merged))),
      );
      return second / first;
    }
    return median(Array.from({ length: 9 }, ratio));
  },
};
