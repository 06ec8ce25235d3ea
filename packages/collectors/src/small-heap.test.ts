// Each of these would end its process or show a bare message, were it not for a limit or for memory outside the heap.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** What an expression gives, or throws, in a process with a heap of that size. */
function outcomeIn(megabytes, expression) {
  const source = `import * as f from './packages/index.ts';
    try { console.log(${expression}); } catch (error) { console.log(String(error)); }`;
  const flags = [`--max-old-space-size=${megabytes}`, '--import=tsx', '--input-type=module'];
  const options = { cwd: join(__dirname, '../../..'), encoding: 'utf8', timeout: 50_000 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', source], options);
  return stdout.trim() || stderr;
}

test('a median holds more values than the heap could', () => {
  const values = 'new Uint8Array(12e6).fill(7, 6e6)';
  expect(outcomeIn(64, `f.collect(${values}, f.median())`)).toBe('3.5');
});

test.each([
  ['binning', 'f.binning((i) => (i % 2) * 999_000, { width: 1 })'],
  ['binningByPeriod', `f.binningByPeriod((i) => (i % 2 ? '9999-01-01' : '7270-01-01'), 'day')`],
])('%s refuses a hundred groups of nearly a million bins', (factory, bins) => {
  const groups = `f.collect(Array(200).keys(), f.groupingBy((i) => i >> 1, ${bins}))`;
  expect(outcomeIn(1024, groups)).toMatch(
    `RangeError: ${factory}: the result would have over five million`,
  );
});

test.each([
  [
    'keys',
    'f.collect(Array(2 ** 24 + 1).keys(), f.distinctCount())',
    'distinctCount: there are over 16,777,216 different keys',
  ],
  [
    'items',
    'f.collect(new Uint8Array(113e6), f.toArray())',
    'toArray: there are over 112 million values',
  ],
])('more %s than V8 holds are an error that names the factory', (_, expression, message) => {
  expect(outcomeIn(4096, expression)).toMatch(`RangeError: ${message}`);
});
