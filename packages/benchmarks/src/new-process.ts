import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script of `probes/` in a process of its own, and gives the JSON that it prints. */
export function inNewProcess<R = number>(probe: string, args: readonly (string | number)[]): R {
  const script = fileURLToPath(new URL(`probes/${probe}.js`, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, ...args.map(String)], {
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 180_000,
    }),
  ) as R;
}
