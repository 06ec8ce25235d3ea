import * as d3 from 'd3-array';
import { collect, collectAsync, flatMapping, groupingBy, summing } from 'foldwise';
import { agree } from '../agreement.js';
import { makeRows, type Row } from '../rows.js';
import { median, timeInTurns, timeOnce } from '../timing.js';
import { statistics, statisticsByKey, statisticsByRegion } from '../workloads/statistics.js';
import type { Contender } from '../workloads/workload.js';
import type { Check } from './check.js';

export const smallInputs: Check[] = [
  small(
    'a sum',
    20,
    (rows) =>
      collect(
        rows,
        groupingBy(
          (row) => row.category,
          summing((row) => row.amount),
        ),
      ),
    (rows) =>
      d3.rollup(
        rows,
        (group) => d3.sum(group, (row) => row.amount),
        (row) => row.category,
      ),
  ),
  small(
    'four statistics',
    50,
    statisticsByRegion,
    statisticsByKey.libraries['d3-array'] as Contender,
  ),
];

function small(figures: string, keys: number, ours: Contender, rollup: Contender): Check {
  return {
    name: `100 items, against d3.rollup: ${figures}`,
    method: `Building and running a collector of ${figures} for each of ${keys} string keys.`,
    atMost: 2,
    measure() {
      const rows = makeRows(100);
      if (!agree(ours(rows), rollup(rows))) throw new Error('d3.rollup disagrees');
      const [oursMs, rollupMs] = timeInTurns([() => ours(rows), () => rollup(rows)], 5);
      return oursMs / rollupMs;
    },
  };
}

export const asyncBatches: Check = {
  name: 'async batches, against the array',
  method:
    'Grouped statistics over an async generator of 1,000 batches of 1,000 rows, over one array.',
  atMost: 1.5,
  async measure() {
    const rows = makeRows();
    const batches = Array.from({ length: 1000 }, (_, i) => rows.slice(1000 * i, 1000 * (i + 1)));
    async function* source(): AsyncGenerator<Row[]> {
      yield* batches;
    }
    const run = (): Promise<unknown> =>
      collectAsync(
        source(),
        flatMapping((batch) => batch, statistics()),
      );
    if (!agree(await run(), statisticsByRegion(rows))) throw new Error('The batches disagree');
    const ratios: number[] = [];
    for (let round = 0; round < 15; round++) {
      const start = performance.now();
      await run();
      ratios.push((performance.now() - start) / timeOnce(() => statisticsByRegion(rows)));
    }
    return median(ratios);
  },
};
