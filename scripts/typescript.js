import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './run.js';

// `import` would first scan the compiler's whole text for its exports, which takes seconds.
/** @type {typeof import('typescript')} */
export const ts = createRequire(import.meta.url)('typescript');

/**
 * @param {string} name A tsconfig file in the root.
 * @returns {import('typescript').ParsedCommandLine}
 */
export function readConfig(name) {
  const { config } = ts.readConfigFile(join(ROOT, name), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
}
