import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DOCS = fileURLToPath(new URL('..', import.meta.url));
export const ROOT = join(DOCS, '..');
export const RECIPES = join(ROOT, 'packages/examples/src/recipes');

/** A file's text, with the same line ends on every system. */
export function readText(...path: string[]): string {
  return readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');
}
