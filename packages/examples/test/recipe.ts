import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import ts from 'typescript';

export const RECIPES = join(__dirname, '../src/recipes');

export function sourceOf(slug) {
  return readFileSync(join(RECIPES, `${slug}.ts`), 'utf8');
}

/**
 * Jest loads CommonJS, which has no top-level `await`, so a recipe runs as an async function. It
 * runs in this package's folder, where it finds `node_modules/vega-datasets`.
 */
export async function printedBy(slug) {
  const options = { module: 'commonjs', target: 'es2022', esModuleInterop: true };
  const body = ts.transpile(sourceOf(slug), options);
  const run = runInThisContext(`(async (require, exports, console) => { ${body} })`);
  const printed = [];
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const load = (path) => require(path.replace(/^\.\/(.*)\.js$/, `${RECIPES}/$1.ts`));
  const cwd = process.cwd();
  process.chdir(join(__dirname, '..'));
  try {
    await run(load, {}, { log: (value) => printed.push(value) });
  } finally {
    process.chdir(cwd);
  }
  return printed;
}
