import { summing } from '@foldwise/collectors';
import type { DefinedJob } from './job.js';
import { defineJob } from './define-job.js';
import { pack } from './pack.js';
import { planRun } from './plan.js';
import { unpackState } from './states.js';
import { perform } from './perform.js';

it('builds a collector once for a run, and starts each task from a fresh state', async () => {
  const collector = jest.fn((factor: number) => summing((item: number) => item * factor));
  const job = defineJob({ url: __filename, read: (items: number[]) => items, collector });
  const [once, tenfold] = [1, 10].map((params) => planRun('test', job, [], { params }, []).config);
  collector.mockClear();
  const total = summing();
  const sums = [];
  for (const config of [once, once, tenfold]) {
    const partitions = [pack('test', 'value', [1, 2])];
    const task = { runner: 'test', config, sources: new Map(), partitions };
    sums.push(total.finisher(unpackState('test', total, await perform(job as DefinedJob, task))));
  }
  expect(sums).toEqual([3, 3, 30]);
  expect(collector.mock.calls).toEqual([[1], [10]]);
});
