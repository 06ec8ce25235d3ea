import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { printedBy, RECIPES } from '../../test/recipe.js';
import { weather } from '../../test/weather.js';

const MODULES = join(RECIPES, '../../node_modules');
const rowsOf = (city) => weather.filter(([location]) => location === city);

function expectWithin(share, actual, expected) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
}

test('the sketches of a large log are close to the true answers', async () => {
  const [{ latency, users }] = await printedBy('percentiles-of-a-large-log');
  expectWithin(0.008, latency[0], 500.5);
  expectWithin(0.008, latency[1], 990.01);
  expectWithin(0.024, users, 40_000);
});

test('a sample has three different days of its city, in order', async () => {
  const [sample] = await printedBy('random-sample');
  const dates = rowsOf('Seattle').map(([, date]) => date);
  expect(dates.filter((date) => sample.includes(date))).toEqual(sample);
  expect(sample).toHaveLength(3);
});

test("a month of daily summaries has the month's p95 and users", async () => {
  const [{ requests, p95, users }] = await printedBy('roll-up-daily-summaries');
  const times = Float64Array.from({ length: 30_000 }, (_, i) => Math.floor(i / 1000) + (i % 100));
  expect(requests).toBe(30_000);
  expectWithin(0.008, p95[0], times.sort()[28_499]);
  expectWithin(0.024, users, 100 * 29 + 1000);
});

/** Loaded before the recipe. It kills the process halfway through writing the fourth checkpoint. */
const KILLER = `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { writeFileSync } = fs;
  let writes = 0;
  fs.writeFileSync = (path, text, options) => {
    const isLast = String(path).startsWith('checkpoint') && ++writes === 4;
    writeFileSync(path, isLast ? text.slice(0, text.length / 2) : text, options);
    if (isLast) process.kill(process.pid, 'SIGKILL');
  };
  syncBuiltinESMExports();
`;

test('an import that is killed goes on from its checkpoint, and gives the exact answer', () => {
  const folder = mkdtempSync(join(tmpdir(), 'foldwise-import-'));
  const slug = 'resume-an-import';
  const imports = [
    pathToFileURL(require.resolve('tsx')),
    `data:text/javascript,${encodeURIComponent(KILLER)}`,
  ];
  function run() {
    const { signal, stdout } = spawnSync(
      process.execPath,
      [...imports.map((url) => `--import=${url}`), join(RECIPES, `${slug}.ts`)],
      {
        cwd: folder,
        env: { ...process.env, TSX_TSCONFIG_PATH: join(RECIPES, '../../../../tsconfig.json') },
        encoding: 'utf8',
      },
    );
    const { offset } = JSON.parse(readFileSync(join(folder, 'checkpoint.json'), 'utf8'));
    return { signal, offset, printed: stdout.trim() };
  }

  const highs = Float64Array.from(rowsOf('Seattle'), (row) => row[3]).sort();
  const answer = { days: highs.length, high: highs[(highs.length - 1) / 2] };
  try {
    symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
    expect(run()).toEqual({ signal: 'SIGKILL', offset: 2100, printed: '' });
    // A run that began again would come to a fourth checkpoint too.
    expect(run()).toEqual({ signal: null, offset: 2922, printed: inspect(answer) });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
