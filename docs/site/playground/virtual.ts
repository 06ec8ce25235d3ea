// The modules that are made for the playground's workers when the site is built.

import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import type { Plugin } from 'vitepress';
import { days } from '../../../packages/examples/src/recipes/data/weather.js';
import { readText } from '../paths.js';
import { readProject } from './types/project.js';

/** Each module's exports. virtual-modules.d.ts has their types. */
const MODULES: Record<string, () => object> = {
  'virtual:data-set': () => ({ days }),
  // The compiler goes in as text. To bundle it as code would take longer than the rest of the site.
  'virtual:typescript': () => ({ compiler: compilerScript(), project: readProject() }),
};

/** A script that declares `ts`. It starts with the compiler's licence. */
function compilerScript(): string {
  const source = readText(createRequire(import.meta.url).resolve('typescript'));
  return transformSync(source, { minify: true }).code;
}

export function virtualModules(): Plugin {
  return {
    name: 'playground-modules',
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return undefined;
      const code = Object.entries(MODULES[id.slice(1)]()).map(
        ([name, value]) =>
          `export const ${name} = JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
      );
      return { code: code.join('\n'), map: { mappings: '' } };
    },
  };
}
