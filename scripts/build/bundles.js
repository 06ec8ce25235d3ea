// Node takes far longer to load many modules than one of the same size, so the JavaScript is
// bundled. Rollup joins the modules, since it leaves their code as it is: esbuild's own bundler
// would rename classes and turn each `const` into a `var`. esbuild only strips the types.

import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { ROOT } from '../run.js';

const PACKAGES = join(ROOT, 'packages');

/** Packages that are always loaded together share a chunk. Every other has one of its own. */
const CHUNKS = new Map([
  ['checks', 'core'],
  ['time', 'core'],
  ['gatherers', 'collectors'],
  ['stream', 'collectors'],
]);

/** @type {import('rollup').OutputOptions} */
const OUTPUT = { sourcemap: true, generatedCode: { preset: 'es2015', symbols: false } };

/**
 * Writes a file for each entry point, the chunks that they share, and the file that threads start
 * from, side by side.
 *
 * @param {{ module: string, commonjs: string }} folders
 * @returns {Promise<void>}
 */
export async function writeBundles(folders) {
  const library = await bundle(entryPoints());
  /** @type {import('rollup').OutputOptions} */
  const output = {
    ...OUTPUT,
    manualChunks: chunkOf,
    chunkFileNames: '[name].chunk.js',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  };
  await library.write({ ...output, dir: folders.module, format: 'es' });
  await library.write({
    ...output,
    dir: folders.commonjs,
    format: 'cjs',
    esModule: true,
    interop: 'esModule',
    // An optional peer is loaded with `require`, which also works under Jest.
    dynamicImportInCjs: false,
  });

  // It is an ES module in both builds, and shares no chunk: a job loads the library for itself.
  const worker = await bundle(join(PACKAGES, 'parallel/src/threads/worker.mts'));
  for (const folder of Object.values(folders)) {
    await worker.write({ ...OUTPUT, file: join(folder, 'worker.mjs'), format: 'es' });
  }
}

/** @returns {Record<string, string>} The source of each entry point that package.json exports. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const names = Object.keys(exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
  return {
    index: join(PACKAGES, 'index.ts'),
    ...Object.fromEntries(names.map((name) => [name, join(PACKAGES, name, 'src/index.ts')])),
  };
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function chunkOf(file) {
  const [name, ...path] = relative(PACKAGES, file).split(sep);
  // An entry point's own file only lists its exports.
  if (path.length === 0 || path.join('/') === 'src/index.ts') return undefined;
  return CHUNKS.get(name) ?? name;
}

/**
 * @param {import('rollup').InputOption} input
 * @returns {Promise<import('rollup').RollupBuild>}
 */
function bundle(input) {
  return rollup({
    input,
    plugins: [{ name: 'typescript', resolveId: sourceOf, transform: stripTypes }],
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      if (warning.code !== 'EMPTY_BUNDLE') throw new Error(warning.message);
    },
  });
}

/**
 * @param {string} specifier
 * @param {string | undefined} importer
 * @returns {string | false} The file, or `false` for a package that stays outside the bundle.
 */
function sourceOf(specifier, importer) {
  if (importer === undefined) return specifier;
  if (specifier.startsWith('.')) return join(dirname(importer), specifier.replace(/js$/, 'ts'));
  const [scope, name, entry = 'index'] = specifier.split('/');
  return scope === '@foldwise' && join(PACKAGES, name, 'src', `${entry}.ts`);
}

/**
 * @param {string} source
 * @param {string} file
 * @returns {Promise<{ code: string, map: string }>}
 */
function stripTypes(source, file) {
  return transform(source, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: file });
}
