// A thread that starts late imports a job's files as they are by then. Their hashes tell whether
// that is still the code that the rest of the process runs.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

/** A hash of each file, by its path. */
export type Sources = ReadonlyMap<string, string>;

/**
 * Node keeps no list of the ES modules that it has loaded, so imports are found in the text. The
 * other tokens are matched so that what only looks like an import, inside one, is passed over.
 */
const TOKEN = new RegExp(
  [
    /\b(?<keyword>from|import|require\s*\()\s*['"](?<specifier>\.\.?\/[^'"\n]*)['"]/,
    /\b(?:import|export)\s+type\s*\{[^}]*\}\s*from/, // an import of types alone
    /\/\/.*|\/\*[^]*?\*\//, // a comment
    /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/, // a string
    /[=(,:]\s*\/(?![/*])(?:\\.|[^/\\\n])+\//, // a regular expression
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const ENDINGS = ['', '.js', '.ts', '.json', '/index.js', '/index.ts'];

/** A module's file, and those that were loaded with it by a relative path, however indirectly. */
export function hashSources(entry: string): Sources {
  const hashes = new Map<string, string>();
  const modules = new Set([entry]);
  for (const module of modules) {
    const file = readModule(module);
    if (!file) continue;
    hashes.set(file.path, createHash('sha256').update(file.text).digest('base64'));
    if (file.path.endsWith('.json')) continue;
    for (const { groups } of file.text.matchAll(TOKEN)) {
      if (!groups?.specifier) continue;
      const path = resolve(dirname(file.path), groups.specifier);
      if (!groups.keyword.startsWith('require') || isRequired(path)) modules.add(path);
    }
  }
  return hashes;
}

/** A `require` that has not run yet, such as one inside `read`, loads input and not the job. */
function isRequired(path: string): boolean {
  const require = createRequire(path);
  try {
    return require.resolve(path) in require.cache;
  } catch {
    return false;
  }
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
