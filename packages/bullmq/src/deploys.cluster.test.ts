// The caller and a worker do not run the same code.

import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { collectDistributed } from '@foldwise/bullmq';
import { summing, teeing } from '@foldwise/collectors';
import { defineJob } from '@foldwise/parallel';
import { failureOf, scratchFolder, until } from '../../parallel/test/scratch.js';
import { type Cluster, pidsIn, startCluster } from '../test/cluster.js';

const scratch = scratchFolder();
const rate = scratch.write('1');
const log = scratch.write('');

/** The text of a worker's job. A partition is a cost, or `null` for one that never ends. */
const jobText = (version: string | undefined, markup: number) => `
  const { appendFileSync, readFileSync } = require('node:fs');
  const { summing, teeing } = require(${JSON.stringify(require.resolve('@foldwise/collectors'))});
  const { defineJob } = require(${JSON.stringify(require.resolve('@foldwise/parallel'))});
  exports.default = defineJob({
    url: __filename,
    version: ${JSON.stringify(version)},
    read(cost) {
      if (cost !== null) return [cost];
      appendFileSync(${JSON.stringify(log)}, process.pid + '\\n');
      for (;;);
    },
    collector() {
      const rate = Number(readFileSync(${JSON.stringify(rate)}, 'utf8'));
      return teeing({ cost: summing((n) => n * rate), revenue: summing((n) => n * ${markup}) });
    },
  });`;

const files = {
  plain: scratch.write(jobText(undefined, 10), 'plain.cjs'),
  versioned: scratch.write(jobText('2', 10), 'versioned.cjs'),
  edited: scratch.write(jobText(undefined, 10), 'edited.cjs'),
};

let cluster: Cluster;
beforeAll(async () => {
  cluster = await startCluster();
  const urls = Object.entries(files).map(([name, file]) => [name, pathToFileURL(file).href]);
  await cluster.addWorker({}, Object.fromEntries(urls));
});
afterEach(async () => expect(await cluster.leftovers()).toEqual([]));
afterAll(() => cluster.stop());

/** Runs a worker's job for a caller whose own has this `version`, and these `branches` in order. */
function run(
  name: keyof typeof files,
  {
    version,
    branches = ['cost', 'revenue'],
    costs = [1, 2],
    signal,
  }: {
    version?: string;
    branches?: string[];
    costs?: (number | null)[];
    signal?: AbortSignal;
  } = {},
) {
  const collector = () => teeing(Object.fromEntries(branches.map((key) => [key, summing()])));
  const job = defineJob({ url: __filename, version, read: () => [], collector });
  return collectDistributed(job, costs, { ...cluster.target, name, signal });
}

it('the same version and shape run, wherever the file is', async () => {
  expect(await run('versioned', { version: '2' })).toEqual({ cost: 3, revenue: 30 });
});

it.each([
  ['versioned', '1', `its version is "1" in the caller, but "2" in the worker`],
  ['versioned', undefined, `its version is unset in the caller, but "2" in the worker`],
  ['plain', '1', `its version is "1" in the caller, but unset in the worker`],
] as const)('the %s job refuses a caller of version %s', async (name, version, message) => {
  await expect(run(name, { version })).rejects.toThrow(message);
});

it('branches in another order fail the run, rather than swap their figures', async () => {
  const error = await failureOf(run('plain', { branches: ['revenue', 'cost'] }));
  expect(error.message).toMatch(
    '["revenue","cost"] in the caller, but ["cost","revenue"] in the worker',
  );
});

it('each run builds the collector afresh', async () => {
  expect(await run('plain')).toEqual({ cost: 3, revenue: 30 });
  writeFileSync(rate, '2');
  expect(await run('plain')).toEqual({ cost: 6, revenue: 30 });
  writeFileSync(rate, '1');
});

it("after the job's file has changed, an old thread keeps its version and a new one refuses", async () => {
  expect(await run('edited')).toEqual({ cost: 3, revenue: 30 });
  writeFileSync(files.edited, jobText(undefined, 100));
  expect(await run('edited')).toEqual({ cost: 3, revenue: 30 });

  // A cancelled run replaces the thread.
  const controller = new AbortController();
  const cancelled = failureOf(run('edited', { costs: [null], signal: controller.signal }));
  await until(() => pidsIn(log).length > 0);
  controller.abort();
  await cancelled;
  await expect(run('edited')).rejects.toThrow('edited.cjs has changed since the process loaded');
});
