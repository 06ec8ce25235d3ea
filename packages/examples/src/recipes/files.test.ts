import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { printedBy as printedInThisProcess, RECIPES, sourceOf } from '../../test/recipe.js';

const folder = mkdtempSync(join(tmpdir(), 'recipes-'));
symlinkSync(join(RECIPES, '../../node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const urlOf = (name) => JSON.stringify(pathToFileURL(resolve(RECIPES, name)));

/** Threads import their job as a module, so these run in a process. Gives each value printed. */
function printedBy(slug, afterwards = '') {
  const main = join(folder, 'main.mjs');
  writeFileSync(
    main,
    `const print = console.log;
    console.log = (value) => print(JSON.stringify(value instanceof Map ? [...value] : value));
    await import(${urlOf(`${slug}.ts`)});
    ${afterwards}`,
  );
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [`--import=${pathToFileURL(require.resolve('tsx'))}`, main],
    {
      cwd: folder,
      env: { ...process.env, TSX_TSCONFIG_PATH: join(RECIPES, '../../tsconfig.run.json') },
      encoding: 'utf8',
    },
  );
  expect(stderr).toBe('');
  return stdout.trim().split('\n').map(JSON.parse);
}

test('a CSV file on threads gives what parsing it whole does', () => {
  const csv = readFileSync(join(folder, 'node_modules/vega-datasets/data/birdstrikes.csv'));
  const rows = parse(csv, { columns: true });
  const expected = [...new Set(rows.map((row) => row['Wildlife Size']))].map((size) => {
    const costs = rows
      .filter((row) => row['Wildlife Size'] === size)
      .map((row) => row['Cost Total $']);
    return { size, strikes: costs.length, cost: costs.reduce((sum, cost) => sum + +cost, 0) };
  });
  expect(printedBy('csv-file-on-threads')).toEqual([expected]);
});

test("each route's percentiles are close to the true ones, in a log with blank lines", () => {
  const lines = Array.from({ length: 20_000 }, (_, i) =>
    JSON.stringify(i % 2 ? { route: '/b', ms: 3 * i } : { route: '/a', ms: i }),
  );
  mkdirSync(join(folder, 'percentiles-for-each-route'));
  writeFileSync(join(folder, 'percentiles-for-each-route/requests.ndjson'), lines.join('\r\n\n'));

  const [rows] = printedBy('percentiles-for-each-route');
  expect(rows).toMatchObject(['/a', '/b'].map((route) => ({ route, requests: 10_000 })));
  [9999, 18_998.1, 30_000, 56_997.3].forEach((exact, i) => {
    expect(Math.abs(rows.flatMap(({ ms }) => ms)[i] / exact - 1)).toBeLessThan(0.008);
  });
});

test('gzipped logs are counted, and one that is cut short, plain or missing is an error', () => {
  writeFileSync(join(folder, 'short.gz'), gzipSync('GET / 200\n'.repeat(99)).subarray(0, -9));
  writeFileSync(join(folder, 'plain.gz'), 'GET / 200\n');
  const failures = `
    const { default: job } = await import(${urlOf('gzipped-logs/job.ts')});
    for (const path of ['short.gz', 'plain.gz', 'missing.gz']) {
      try { for await (const line of job.read(path)); } catch ({ code }) { console.log(code); }
    }`;
  expect(printedBy('gzipped-logs', failures)).toEqual([
    [
      ['200', 3],
      ['500', 1],
    ],
    'Z_BUF_ERROR',
    'Z_DATA_ERROR',
    'ENOENT',
  ]);
});

test('a European export gives the totals of its months, without its own row of totals', async () => {
  expect(await printedInThisProcess('european-csv-export')).toEqual([
    [
      { month: '2024-03', total: 1299.9 },
      { month: '2024-04', total: 2450.1 },
    ],
  ]);
});

test('bad rows are left out of the total, and counted', async () => {
  const [total, { byColumn, firstLines }] = await printedInThisProcess('skip-bad-csv-rows');
  expect([total, Object.fromEntries(byColumn), firstLines]).toEqual([
    27.5,
    { day: 1, amount: 1, 'whole row': 1 },
    [3, 4, 5],
  ]);
});

test('an upload is answered with its totals, or with 400, also while it is still being sent', () => {
  const more = `
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const good = 'shop,amount\\n' + 'north,1\\n'.repeat(1e6);
    const bodies = [good, good.replace('1', 'one'), gzipSync(good).subarray(0, -9), ''];
    for (const body of bodies) {
      const response = await fetch('http://127.0.0.1:' + server.address().port, { method: 'POST', body });
      const json = await response.json();
      console.log([response.status, json.line ?? json[0]?.total]);
    }
    server.close();`;
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'upload.ts'), sourceOf('csv-upload') + more);
  expect(printedBy(join(folder, 'upload'))).toEqual([
    [200, [{ shop: 'north', total: 25 }]],
    [400, 3],
    [200, 1e6],
    [400, 2],
    [400, null],
    [400, 1],
  ]);
});
