import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from './scratch.js';

const ROOT = join(__dirname, '../../..');

/** A user's project, with a copy of the built package and links to the given others. */
export function projectWith(packages: string[]) {
  const scratch = scratchFolder();
  const modules = scratch.path('node_modules');
  mkdirSync(modules);
  // Most of its files are types, which no test here reads.
  const filter = (path: string) => !/\.d\.[cm]?ts$/.test(path);
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(modules, 'foldwise', name), { recursive: true, filter });
  }
  for (const name of ['ts-pattern', ...packages]) {
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), join(modules, name), 'junction');
  }

  /** What a process prints. It rejects unless the process ends well, and by itself. */
  async function run(program: string, ...args: string[]) {
    const options = {
      cwd: scratch.folder,
      timeout: 50_000,
      env: { ...process.env, NODE_PATH: '' },
    };
    return (await promisify(execFile)(program, args, options)).stdout.trim();
  }
  return { ...scratch, run, node: (...args: string[]) => run(process.execPath, ...args) };
}
