// Runs when the site is built. Every figure on the performance page comes through here.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Results } from '../../../packages/benchmarks/src/results.js';
import { ROOT } from '../paths.js';

export type { Results };

export declare const data: Results;

const FILE = join(ROOT, 'packages/benchmarks/results.json');

export default {
  watch: [FILE],
  load: (): Results => JSON.parse(readFileSync(FILE, 'utf8')) as Results,
};
