import * as d3 from 'd3-array';
import { collect, collectAsync, flatMapping, groupingBy, summing } from 'foldwise';
import { agree } from '../agreement.js';
import { makeRows, type Row } from '../rows.js';
import { median, timeInTurns, timeOnce } from '../timing.js';
import { statistics, statisticsByRegion } from '../workloads/statistics.js';
import type { Check } from './check.js';

export const smallInput: Check = {
  name: '100 items, against d3.rollup',
  method: 'Building and running a sum for each of 20 string keys, over the same with d3.rollup.',
  atMost: 2,
  measure() {
    const rows = makeRows(100);
    const ours = (): unknown =>
      collect(
        rows,
        groupingBy(
          (row) => row.category,
          summing((row) => row.amount),
        ),
      );
    const theirs = (): unknown =>
      d3.rollup(
        rows,
        (group) => d3.sum(group, (row) => row.amount),
        (row) => row.category,
      );
    if (!agree(ours(), theirs())) throw new Error('d3.rollup disagrees');
    const [oursMs, theirsMs] = timeInTurns([ours, theirs], 5);
    return oursMs / theirsMs;
  },
};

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
