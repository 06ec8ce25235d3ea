import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of `probes/` in a process of its own, and gives the number that it prints. */
export function inNewProcess(probe: string, args: readonly (string | number)[]): number {
  const script = fileURLToPath(new URL(`probes/${probe}.js`, import.meta.url));
  return Number(
    execFileSync(process.execPath, ['--expose-gc', script, ...args.map(String)], {
      encoding: 'utf8',
    }),
  );
}
