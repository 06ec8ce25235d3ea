import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const ROOT = join(__dirname, '../../..');

/** Runs an example as its npm script does, for a user who is in the folder `from`. */
export function runExample(name, args = [], from = ROOT, env = {}) {
  const main = join(ROOT, 'packages/examples/src', name, 'main.ts');
  // `npm start` runs on the sources, and the other examples on the built package.
  const tsconfig = name === 'cities' ? 'tsconfig.json' : 'packages/examples/tsconfig.run.json';
  return spawnSync(process.execPath, ['--import', 'tsx', main, ...args], {
    cwd: ROOT,
    env: { ...process.env, TSX_TSCONFIG_PATH: join(ROOT, tsconfig), INIT_CWD: from, ...env },
    encoding: 'utf8',
  });
}

/** The cells of each line of printed tables. */
export function cellsOf(output) {
  return output.split('\n').map((line) => line.trim().split(/ {2,}/));
}
