import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { ROOT } from '../run.js';

// `import` would first scan the compiler's whole text for its exports, which takes seconds.
/** @type {typeof import('typescript')} */
const ts = createRequire(import.meta.url)('typescript');

/**
 * Writes the same declaration files into each folder, one for each source file.
 *
 * @param {string[]} folders
 * @returns {void}
 */
export function writeDeclarations(folders) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.build.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (file, text) => {
    const path = relative(join(ROOT, 'packages'), file);
    for (const folder of folders) ts.sys.writeFile(join(folder, path), makeRelative(text, path));
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

/**
 * Points a file's imports of workspace packages at their declaration files.
 *
 * @param {string} text
 * @param {string} path Where the file lies in its build.
 * @returns {string}
 */
function makeRelative(text, path) {
  return text.replace(/(?<=['"])@foldwise\/(\w+)(?:\/(\w+))?(?=['"])/g, (_, name, entry) => {
    const target = relative(dirname(path), join(name, 'src', `${entry ?? 'index'}.js`));
    return (target.startsWith('.') ? target : `./${target}`).replaceAll('\\', '/');
  });
}
