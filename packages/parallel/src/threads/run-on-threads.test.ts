import { existsSync, writeFileSync } from 'node:fs';
import { createPool } from '@foldwise/parallel';
import { testCsvJob } from '../../test/csv-contract.js';
import csvJob from '../../test/csv-job.js';
import { oneEach, range } from '../../test/runner-contract.js';
import { failureOf, scratchFolder, until } from '../../test/scratch.js';
import job, { type Script } from '../../test/scripted-job.js';

const scratch = scratchFolder();
const [one, two] = [1, 2].map((threads) => createPool({ threads }));
afterAll(() => Promise.all([one.close(), two.close()]));

/** Partitions of one item each, but for the one at `index`. */
const allBut = (count: number, index: number, script: Script) =>
  oneEach(count).map((each, i) => (i === index ? { ...each, ...script } : each));

testCsvJob((ranges, options) => two.collect(csvJob, ranges, options));

describe('the states that travel', () => {
  it('are one, from one thread', async () => {
    expect(await one.collect(job, oneEach(100), { params: { use: 'states' } })).toBe(1);
  });

  it('are few, from two threads', async () => {
    const states = await two.collect(job, oneEach(256), { params: { use: 'states' } });
    expect(states).toBeLessThanOrEqual(12);
  });

  it('are one for each partition where the collector has isDone', async () => {
    expect(await one.collect(job, oneEach(30), { params: { use: 'statesWithIsDone' } })).toBe(30);
  });
});

describe('a thread that folds neighbours', () => {
  it.each([0, 3, 12, 19])('leaves the rest to another while partition %i is stuck', async (at) => {
    const gate = scratch.path();
    const onProgress = ({ done }) => done === 19 && writeFileSync(gate, '');
    const partitions = allBut(20, at, { blockFor: gate });
    expect(await two.collect(job, partitions, { onProgress })).toEqual(range(20));
  });

  it('reports each partition as it ends, not with the state', async () => {
    const gate = scratch.path();
    const reports = [];
    const run = one.collect(job, allBut(6, 4, { waitFor: gate }), {
      onProgress: ({ done }) => reports.push(done),
    });
    await until(() => reports.length >= 4);
    expect(reports).toEqual([1, 2, 3, 4]);
    writeFileSync(gate, '');
    await run;
    expect(reports).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it.each([
    ['fail', 'bad row'],
    ['giveInstance', 'state[1].price cannot travel'],
    ['exit', 'a worker thread died'],
  ] as const)('names the partition in the middle that does %s', async (act, message) => {
    expect(await failureOf(one.collect(job, allBut(9, 4, { act })))).toMatchObject({
      message: expect.stringContaining(message),
      partition: { act },
      partitionIndex: 4,
    });
  });

  it('starts no partition after an abort from onProgress', async () => {
    const log = scratch.path();
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 3 && controller.abort('enough');
    const run = one.collect(job, allBut(9, 3, { log }), { onProgress, signal: controller.signal });
    expect(await failureOf(run)).toBe('enough');
    expect(existsSync(log)).toBe(false);
  });

  it('gives a turn to a run that waits for it', async () => {
    const log = scratch.path();
    const controller = new AbortController();
    const partitions: Script[] = range(100_000).map(() => ({ log, act: 'giveSlowly' }));
    const long = failureOf(one.collect(job, partitions, { signal: controller.signal }));
    await until(() => existsSync(log));
    expect(await one.collect(job, oneEach(3))).toEqual(range(3));
    controller.abort('overtaken');
    expect(await long).toBe('overtaken');
  });
});
