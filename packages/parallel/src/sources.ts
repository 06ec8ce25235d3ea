// A thread that starts late imports a job's files as they are by then. Their hashes tell whether
// that is still the code that the rest of the process runs.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** A hash of each file, by its path. */
export type Sources = ReadonlyMap<string, string>;

/** Node keeps no list of the ES modules that it has loaded, so they are found from the text. */
const RELATIVE_IMPORT = /\b(?:from|import|require\s*\()\s*['"](\.\.?\/[^'"\n]*)['"]/g;
const ENDINGS = ['', '.js', '.ts', '.json', '/index.js', '/index.ts'];

/** A module's file, and those that it imports by a relative path, however indirectly. */
export function hashSources(entry: string): Sources {
  const hashes = new Map<string, string>();
  const modules = new Set([entry]);
  for (const module of modules) {
    const file = readModule(module);
    if (!file) continue;
    hashes.set(file.path, createHash('sha256').update(file.text).digest('base64'));
    for (const [, specifier] of file.text.matchAll(RELATIVE_IMPORT)) {
      modules.add(resolve(dirname(file.path), specifier));
    }
  }
  return hashes;
}

/** The path of a file that is in both, and differs. */
export function changedSource(left: Sources, right: Sources): string | undefined {
  return [...left.keys()].find((path) => right.has(path) && right.get(path) !== left.get(path));
}

/** An import may leave out the file's ending, or say `.js` for `.ts`. */
function readModule(module: string): { path: string; text: string } | undefined {
  const typescript = module.replace(/js(x?)$/, 'ts$1');
  for (const path of [...ENDINGS.map((ending) => module + ending), typescript]) {
    try {
      return { path, text: readFileSync(path, 'utf8') };
    } catch {
      continue;
    }
  }
  return undefined;
}
