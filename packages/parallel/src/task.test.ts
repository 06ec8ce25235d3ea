import { summing } from '@foldwise/collectors';
import { defineJob } from './job.js';
import { pack } from './pack.js';
import { perform, unpackState } from './task.js';

it('builds a collector once for the same params, and starts each task from a fresh state', async () => {
  const collector = jest.fn((factor: number) => summing((item: number) => item * factor));
  const job = defineJob({ url: __filename, read: (items: number[]) => items, collector });
  const total = summing();
  const sums = [];
  for (const factor of [1, 1, 10]) {
    const [params, partition] = [factor, [1, 2]].map((value) => pack('test', 'value', value));
    const state = await perform(job, { runner: 'test', url: job.url, params, partition });
    sums.push(total.finisher(unpackState(total, state)));
  }
  expect(sums).toEqual([3, 3, 30]);
  expect(collector.mock.calls).toEqual([[1], [10]]);
});
