// Runs the threads example against the installed package.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.js';
import { ts } from '../typescript.js';

const SOURCE = join(ROOT, 'packages/examples/src');
const LINES = 50_000;

/**
 * Compiles the example into the project, and runs it. It fails if its runs disagree.
 *
 * @param {string} project
 * @param {'module' | 'commonjs'} type
 * @param {string} node
 * @param {string[]} flags
 * @returns {void}
 */
export function checkStations(project, type, node, flags) {
  const folder = join(project, `stations-${type}`);
  mkdirSync(join(folder, 'stations'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  const own = readdirSync(join(SOURCE, 'stations')).filter((name) => /^[\w-]+\.ts$/.test(name));
  for (const name of ['printable.ts', ...own.map((each) => join('stations', each))]) {
    const script = compile(readFileSync(join(SOURCE, name), 'utf8'), type);
    writeFileSync(join(folder, name.replace(/ts$/, 'js')), script);
  }
  const args = [...flags, 'stations/main.js', '--lines', String(LINES)];
  const output = execFileSync(node, args, { cwd: folder, encoding: 'utf8' });
  console.log(`The stations example, as ${type}: ${output.trim().split('\n').at(-1)}`);
}

/**
 * @param {string} source
 * @param {'module' | 'commonjs'} type
 * @returns {string}
 */
function compile(source, type) {
  const target = ts.ScriptTarget.ES2022;
  if (type === 'module') return ts.transpile(source, { target, module: ts.ModuleKind.ES2022 });
  const script = ts.transpile(source, { target, module: ts.ModuleKind.CommonJS });
  return script.replaceAll('import.meta.url', '__filename');
}
