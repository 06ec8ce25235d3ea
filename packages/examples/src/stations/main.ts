// Generates a file of `station;temperature` lines, and reports the minimum, mean and maximum for
// each station: sequentially, on threads and, given a Redis server, on a cluster.

import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { type FileRange, splitFile } from 'foldwise/parallel';
import { printable } from '../printable.js';
import { generateStations } from './generate.js';
import { onCluster, onThreads, type Report, type Run, sequentially } from './runs.js';

const USAGE = 'Usage: npm run example:stations -- [--lines 20000000] [--redis host:port]';
const BAR_WIDTH = 30;

async function main(): Promise<void> {
  const { lines, redis } = readArguments();
  const path = join(temporaryFolder(), 'stations.txt');
  console.log(`Writing ${lines.toLocaleString('en-US')} lines to ${path}\n`);
  generateStations(path, lines);
  const ranges = await splitFile(path);

  const expected = await runWithBar('sequential', sequentially, ranges);
  const others = Object.entries({
    threads: onThreads,
    ...(redis && { cluster: onCluster(redis) }),
  });
  for (const [name, run] of others) {
    const report = await runWithBar(name, run, ranges);
    if (!isDeepStrictEqual([...report], [...expected])) {
      throw new Error(`The ${name} run differs from the sequential one.`);
    }
  }
  print(expected);
  console.log(`\nAll ${others.length + 1} runs gave identical results.`);
}

function readArguments(): { lines: number; redis: string | undefined } {
  const { values, positionals } = parseArgs({
    options: { lines: { type: 'string' }, redis: { type: 'string' } },
    allowPositionals: true,
  });
  const [count = '20000000', ...extra] = [values.lines ?? [], positionals].flat();
  if (!/^\d+$/.test(count) || extra.length > 0) throw new Error(USAGE);
  const redis = values.redis?.replace(/^(?!rediss?:\/\/)/, 'redis://');
  if (redis && !(URL.canParse(redis) && new URL(redis).hostname)) throw new Error(USAGE);
  return { lines: Number(count), redis };
}

/** It goes when the process ends, however that comes about. */
function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stations-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}

async function runWithBar(name: string, run: Run, ranges: FileRange[]): Promise<Report> {
  const { stdout } = process;
  const bar = (share: number): string =>
    `${name.padEnd(10)} [${'#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH)}]`;
  const start = performance.now();
  const report = await run(ranges, ({ done, total }) => {
    if (stdout.isTTY) stdout.write(`${bar(done / total)}\r`);
  });
  console.log(`${bar(1)} ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return report;
}

function print(report: Report): void {
  const row = (station: string, cells: string[]): string =>
    station.padEnd(14) + cells.map((cell) => cell.padStart(7)).join('');
  console.log(`\n${row('Station', ['Min', 'Mean', 'Max'])}`);
  for (const [station, { min, mean, max }] of report) {
    console.log(
      row(
        station,
        [min, mean, max].map((value) => value?.toFixed(1) ?? ''),
      ),
    );
  }
}

main().catch((error: Error) => {
  console.error(printable(error.message));
  process.exitCode = 1;
});
