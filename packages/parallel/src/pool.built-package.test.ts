// A pool in a process of its own, while the code, the settings and the world around it change.

import { projectWith } from '../test/project.js';

const project = projectWith(['piscina']);

const IMPORTS = `import { summing, teeing, toArray } from 'foldwise';
  import { createPool, defineJob } from 'foldwise/parallel';
  import { isMainThread } from 'node:worker_threads';`;

/** Runs `steps` with a pool of one thread. `run` prints a run's result, or its error. */
function withPool(name: string, definition: string, steps: string, head = '') {
  const job = `${IMPORTS} ${head}
    export default defineJob({ url: import.meta.url, read: (item) => [item], ${definition} });`;
  project.write(job, `${name}.mjs`);
  const main = `${IMPORTS} import job from './${name}.mjs'; import fs from 'node:fs';
    const pool = createPool({ threads: 1 });
    const run = (partitions, options) => pool.collect(job, partitions, options)
      .then(JSON.stringify, (error) => error.message).then(console.log);
    ${steps}`;
  return project.node(project.write(main, `run-${name}.mjs`));
}

it('refuses a thread whose job has another version', async () => {
  const definition = `version: isMainThread ? 'new' : 'old', collector: () => summing()`;
  expect(await withPool('version', definition, 'await run([1])')).toMatch(
    'pool.collect: a worker has another job than the caller: its version is "new" in the caller',
  );
});

it("builds the collector afresh for each run, with that moment's settings", async () => {
  const definition = `collector() { const { RATE } = process.env; return summing((x) => x * RATE) }`;
  const steps = `for (const rate of [1, 10]) { process.env.RATE = rate; await run([1, 2]); }`;
  expect(await withPool('setting', definition, steps)).toBe('3\n30');
});

it.each(['job', 'helper'])('keeps to one version when the file of the %s changes', async (part) => {
  project.write('export const factor = 1; export default (x) => x * factor;', `of-${part}.mjs`);
  const changed = part === 'job' ? 'job.mjs' : 'of-helper.mjs';
  const output = await withPool(
    part,
    `collector: () => summing((x) => { while (x < 0); return value(x) * factor; })`,
    `await run([1, 2]);
    const text = fs.readFileSync('${changed}', 'utf8');
    fs.writeFileSync('${changed}', text.replace('factor = 1', 'factor = 100'));
    await run([1, 2]);
    // Cancelling a busy thread replaces it.
    const controller = new AbortController();
    const onProgress = () => setTimeout(() => controller.abort(new Error('cancelled')));
    await run([1, -1], { signal: controller.signal, onProgress });
    await run([1, 2]);`,
    `import value from './of-${part}.mjs'; const factor = 1;`,
  );
  expect(output.split('\n')).toEqual([
    '3',
    '3',
    'cancelled',
    expect.stringContaining(`${changed} has changed since the process loaded the job`),
  ]);
});

it('can fetch again after the server has closed an idle connection', async () => {
  const definition = `collector: () => toArray(),
    read: async (url) => [await (await fetch(url)).text()]`;
  const steps = `const { createServer } = await import('node:http');
    const { setTimeout: sleep } = await import('node:timers/promises');
    const server = createServer((_, response) => response.end('ok'));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    for (let i = 0; i < 3; i++) {
      await run(['http://127.0.0.1:' + server.address().port]);
      await sleep(100);
      server.closeAllConnections();
      await sleep(300);
    }
    server.close();`;
  expect(await withPool('fetch', definition, steps)).toBe('["ok"]\n["ok"]\n["ok"]');
});

it('checks the shape of an ES module job for a caller that has the CommonJS build', async () => {
  project.write(
    `${IMPORTS} import { groupingBy } from 'foldwise';
    const [cost, revenue] = [summing(), summing((x) => 10 * x)];
    export default defineJob({
      url: import.meta.url,
      read: (item) => [item],
      collector: (swap) => groupingBy(
        (x) => x % 2,
        teeing(swap && !isMainThread ? { revenue, cost } : { cost, revenue }),
      ),
    });`,
    'esm.mjs',
  );
  const main = `const pool = require('foldwise/parallel').createPool({ threads: 1 });
    console.log(require.resolve('foldwise').includes('cjs'));
    import('./esm.mjs').then(async ({ default: job }) => {
      console.log(JSON.stringify([...(await pool.collect(job, [1, 2, 3]))]));
      await pool.collect(job, [1], { params: true }).catch(({ message }) => console.log(message));
    });`;
  const output = await project.node(
    '--no-experimental-require-module',
    project.write(main, 'caller.cjs'),
  );
  expect(output.split('\n')).toEqual([
    'true',
    '[[1,{"cost":4,"revenue":40}],[0,{"cost":2,"revenue":20}]]',
    expect.stringContaining('["cost","revenue"] in the caller, but ["revenue","cost"] in the'),
  ]);
});
