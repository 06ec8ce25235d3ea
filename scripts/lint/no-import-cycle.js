// An ESLint rule. The import plugins have one, but it skips the imports of types.

import { normalize, relative } from 'node:path';
import { ROOT } from '../run.js';
import { readConfig, ts } from '../typescript.js';

const { options } = readConfig('tsconfig.json');

/** @type {Map<string, { text: string, imports: Import[] }>} */
const cache = new Map();

/** @typedef {{ file: string, position: number }} Import */

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'These imports form a circle: {{path}}' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const visited = new Set();
      for (const { file, position } of importsOf(filename, sourceCode.text)) {
        const back = pathBetween(file, filename, visited);
        if (!back) continue;
        const path = [filename, ...back].map((each) => relative(ROOT, each)).join(' → ');
        const loc = sourceCode.getLocFromIndex(position);
        context.report({ loc, messageId: 'cycle', data: { path } });
      }
    },
  }),
};

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} visited Files that have been searched already.
 * @returns {string[] | undefined} A chain of imports, with both of its ends.
 */
function pathBetween(from, to, visited) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { file } of importsOf(from, ts.sys.readFile(from) ?? '')) {
    const rest = pathBetween(file, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * @param {string} importer
 * @param {string} text
 * @returns {Import[]} The files of this repository that it imports or re-exports.
 */
function importsOf(importer, text) {
  const cached = cache.get(importer);
  if (cached?.text === text) return cached.imports;
  const imports = ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const { resolvedModule: found } = ts.resolveModuleName(fileName, importer, options, ts.sys);
    if (!found || found.resolvedFileName.includes('/node_modules/')) return [];
    return { file: normalize(found.resolvedFileName), position: pos };
  });
  cache.set(importer, { text, imports });
  return imports;
}
