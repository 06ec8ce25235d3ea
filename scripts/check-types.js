// Runs the type tests on the newest and the oldest TypeScript that foldwise supports, side by side.

import { spawn } from 'node:child_process';
import { ROOT } from './run.js';

for (const compiler of ['typescript', 'typescript-5.4']) {
  const args = [`node_modules/${compiler}/bin/tsc`, '-p', 'tsconfig.types.json'];
  spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).on('exit', (status) => {
    if (status === 0) return;
    console.error(`The type tests failed on ${compiler}.`);
    process.exitCode = 1;
  });
}
