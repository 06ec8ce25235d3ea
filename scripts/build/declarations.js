import { dirname, join, relative } from 'node:path';
import { ROOT } from '../run.js';
import { readConfig, ts } from '../typescript.js';

/**
 * Writes the same declaration files into each folder, one for each source file.
 *
 * @param {string[]} folders
 * @returns {void}
 */
export function writeDeclarations(folders) {
  const { fileNames, options } = readConfig('tsconfig.build.json');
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
