import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import ts from 'typescript';

export const RECIPES = join(__dirname, '../src/recipes');

export function sourceOf(slug) {
  return readFileSync(join(RECIPES, `${slug}.ts`), 'utf8');
}

/** Jest loads CommonJS, which has no top-level `await`, so a recipe runs as an async function. */
export async function printedBy(slug) {
  const options = { module: 'commonjs', target: 'es2022', esModuleInterop: true };
  const body = ts.transpile(sourceOf(slug), options);
  const run = runInThisContext(`(async (require, exports, console) => { ${body} })`);
  const printed = [];
  await run(require, {}, { log: (value) => printed.push(value) });
  return printed;
}
