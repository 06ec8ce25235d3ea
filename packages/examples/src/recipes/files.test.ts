import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { RECIPES } from '../../test/recipe.js';

const folder = mkdtempSync(join(tmpdir(), 'recipes-'));
symlinkSync(join(RECIPES, '../../node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const urlOf = (name) => JSON.stringify(pathToFileURL(join(RECIPES, name)));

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
      env: { ...process.env, TSX_TSCONFIG_PATH: join(RECIPES, '../../../../tsconfig.json') },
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
