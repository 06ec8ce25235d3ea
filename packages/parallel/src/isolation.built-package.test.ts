// What a job's thread shares with its caller, and what it has for itself. One process runs every
// step, since starting one takes far longer than a step does.

import { projectWith } from '../test/project.js';

const project = projectWith(['piscina']);

const JOB = `import { existsSync, writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { isMainThread } from 'node:worker_threads';
  import { toArray } from 'foldwise';
  import { defineJob } from 'foldwise/parallel';

  // The lines come from './access.log', which grows.
  const require = createRequire(import.meta.url);
  if (!isMainThread) process.env.SET_WHILE_LOADING = 'yes';
  export const memory = { calls: 0 };

  const ACTS = {
    get: (name) => process.env[name] ?? 'unset',
    /** Reads the variable back only once the other thread has set it too. */
    async setTenant(own, other) {
      process.env.TENANT = own;
      writeFileSync(own, '');
      while (!existsSync(other)) await sleep(5);
      return process.env.TENANT;
    },
    rate: () => require('./rates.json').rate,
    count: () => ++memory.calls,
    global: () => typeof globalThis.ofCaller,
    folder: () => process.cwd(),
    change: (list, params) => list.push(0) + params.push(0),
    print: () => console.log('from a thread'),
  };

  export default defineJob({
    url: import.meta.url,
    read: async ([act, ...args], params) => [await ACTS[act](...args, params)],
    collector: () => toArray(),
  });`;

const MAIN = `import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import { createPool } from 'foldwise/parallel';
  import job, { memory } from './job.mjs';

  createRequire(import.meta.url)('./rates.json');
  writeFileSync('rates.json', '{ "rate": 2 }');
  appendFileSync('access.log', 'GET /search\\n');
  globalThis.ofCaller = 1;
  memory.calls = 100;
  process.env.TENANT = 'caller';

  const [one, two] = [1, 2].map((threads) => createPool({ threads }));
  const run = (...partitions) => one.collect(job, partitions);
  const get = (name) => run(['get', name]).then(([value]) => value);
  const seen = { rate: await run(['rate']) };

  seen.tenants = await two.collect(job, [['setTenant', 'a', 'b'], ['setTenant', 'b', 'a']]);
  seen.callersTenant = process.env.TENANT;
  seen.sameRun = await run(['setTenant', 'c', 'c'], ['get', 'TENANT']);
  seen.nextRun = await get('TENANT');
  delete process.env.TENANT;
  seen.deleted = await get('TENANT');
  await run(['setTenant', 'd', 'd']);
  seen.addedByRun = await get('TENANT');
  seen.overlapping = await Promise.all(['1', '2'].map((n) => ((process.env.N = n), get('N'))));
  seen.setWhileLoading = [await get('SET_WHILE_LOADING'), 'SET_WHILE_LOADING' in process.env];

  seen.calls = [await run(['count']), await run(['count']), memory.calls];
  seen.global = await run(['global']);
  const [list, params] = [[], []];
  seen.changed = [await one.collect(job, [['change', list], ['change', list]], { params }), list, params];
  mkdirSync('elsewhere');
  process.chdir('elsewhere');
  seen.folder = (await run(['folder']))[0] === process.cwd();
  await run(['print']);
  await Promise.all([one.close(), two.close()]);
  console.log(JSON.stringify(seen));`;

let printed: string, seen;
beforeAll(async () => {
  project.write('GET /cart\n', 'access.log');
  project.write('{ "rate": 1 }', 'rates.json');
  project.write(JOB, 'job.mjs');
  const lines = (await project.node(project.write(MAIN, 'main.mjs'))).split('\n');
  [printed, seen] = [lines[0], JSON.parse(lines[1])];
});

describe("a thread's process.env", () => {
  it('is its own', () => {
    expect([seen.tenants, seen.callersTenant]).toEqual([['a', 'b'], 'caller']);
  });

  it('keeps a change for the rest of the run', () => expect(seen.sameRun).toEqual(['c', 'c']));

  it("is the caller's again in the next run", () => {
    expect([seen.nextRun, seen.deleted, seen.addedByRun]).toEqual(['caller', 'unset', 'unset']);
  });

  it('is as it was when the run was started', () => expect(seen.overlapping).toEqual(['1', '2']));

  it("keeps what the job's module set while it loaded", () => {
    expect(seen.setWhileLoading).toEqual(['yes', false]);
  });
});

describe('a thread', () => {
  it('sees files as they are now, also those that the job names or requires in read', () => {
    expect(seen.rate).toEqual([2]);
  });

  it("has its own copy of the job's module, which lasts between runs", () => {
    expect(seen.calls).toEqual([[1], [2], 100]);
  });

  it('has its own globals', () => expect(seen.global).toEqual(['undefined']));

  it('gives each read its own copy of the partition and the params', () => {
    expect(seen.changed).toEqual([[2, 2], [], []]);
  });

  it("has the caller's working folder and output", () => {
    expect([seen.folder, printed]).toEqual([true, 'from a thread']);
  });
});
