// Compiles the workspace into the one installable package, as ES modules and as CommonJS. It also
// runs as `prepare` in a git install, where only the root's own dependencies exist.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from './run.js';

// `import` would first scan the compiler's whole text for its exports, which takes seconds.
/** @type {typeof import('typescript')} */
const ts = createRequire(import.meta.url)('typescript');

const DIST = join(ROOT, 'dist');
const STAMP = join(DIST, '.stamp');
const CONFIG = join(ROOT, 'tsconfig.build.json');

const { fileNames, options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(CONFIG, ts.sys.readFile).config,
  ts.sys,
  ROOT,
);

const stamp = hashOf([...fileNames, fileURLToPath(import.meta.url)]);
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) {
  rmSync(DIST, { recursive: true, force: true });
  compile('esm', 'module', ts.ModuleKind.ESNext);
  compile('cjs', 'commonjs', ts.ModuleKind.CommonJS);
  writeFileSync(STAMP, stamp);
}

/**
 * @param {string[]} files
 * @returns {string}
 */
function hashOf(files) {
  const hash = createHash('sha256').update(ts.version + JSON.stringify(options));
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * @param {string} folder
 * @param {'module' | 'commonjs'} type
 * @param {import('typescript').ModuleKind} module
 * @returns {void}
 */
function compile(folder, type, module) {
  const outDir = join(DIST, folder);
  const program = ts.createProgram(fileNames, { ...options, outDir, module });
  const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  for (const name of readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    if (/\.[cm]?[jt]s$/.test(name)) makeRelative(join(outDir, name), outDir);
  }
  writeFileSync(join(outDir, 'package.json'), JSON.stringify({ type, sideEffects: false }));
}

/**
 * Points a file's imports of workspace packages at their compiled entry points.
 *
 * @param {string} file
 * @param {string} outDir
 * @returns {void}
 */
function makeRelative(file, outDir) {
  const text = readFileSync(file, 'utf8').replace(
    /(?<=['"])@foldwise\/(\w+)(?:\/(\w+))?(?=['"])/g,
    (_, name, entry = 'index') => {
      const path = relative(dirname(file), join(outDir, name, 'src', `${entry}.js`));
      return (path.startsWith('.') ? path : `./${path}`).replaceAll('\\', '/');
    },
  );
  writeFileSync(file, text);
}
