import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateStations } from './generate.js';

const main = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', join(__dirname, 'main.ts'), ...args], {
    encoding: 'utf8',
    env: { ...process.env, TSX_TSCONFIG_PATH: join(__dirname, '../../tsconfig.run.json') },
  });

function generated(count: number) {
  const folder = mkdtempSync(join(tmpdir(), 'stations-test-'));
  try {
    generateStations(join(folder, 'file'), count);
    return readFileSync(join(folder, 'file'), 'utf8').trimEnd().split('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it('prints what plain array code finds in the file, and removes the file', () => {
  const lines = generated(30_000);
  expect(lines).toHaveLength(30_000);
  const readings = lines.map((line) => line.split(';'));
  const rows = [...new Set(readings.map(([station]) => station))].sort().map((station) => {
    const values = readings.filter(([name]) => name === station).map(([, text]) => Number(text));
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const cells = [Math.min(...values), mean, Math.max(...values)].map((n) => n.toFixed(1));
    return [station, ...cells].join(' ');
  });

  const { status, stdout, stderr } = main('--lines', '30000');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.replace(/ +/g, ' ')).toContain(
    `Max\n${rows.join('\n')}\n\nAll 2 runs gave identical`,
  );
  expect(existsSync(/lines to (.*)/.exec(stdout)[1])).toBe(false);
});

it('says how to use it', () => {
  const { status, stderr } = main('--lines', 'many');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Usage/)]);
});
