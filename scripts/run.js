import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command to its end, and throws if it fails.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {void}
 */
export function run(command, args, cwd = ROOT) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command); // batch files there
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed`);
}
