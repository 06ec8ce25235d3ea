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
  name: 'time to merge ten times the parts',
  method:
    'Combining 1,000 states of 200 rows, each with a top 10 and an array for 50 keys, over 100 states. Linear is 10, and quadratic 100.',
  atMost: 12,
  measure() {
    const rows = makeRows(200_000);
    const { supplier, accumulator, combiner } = groupingBy(
      (row: Row) => row.region,
      teeing([greatest(10, (row) => row.score), toArray()]),
    );
    function timeToMerge(parts: number): number {
      const states = Array.from({ length: parts }, (_, i): unknown =>
        rows
          .slice(200 * i, 200 * (i + 1))
          .reduce((state, row) => accumulator(state, row), supplier()),
      );
      return timeOnce(() => states.reduce((left, right) => combiner(left, right)));
    }
    return median(Array.from({ length: 15 }, () => timeToMerge(1000) / timeToMerge(100)));
  },
};
