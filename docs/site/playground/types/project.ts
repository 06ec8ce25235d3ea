// Runs when the site is built: gathers what TypeScript needs to check code with no file system.

import { join, relative } from 'node:path';
import type TypeScript from 'typescript';
import { DOCS, readText, ROOT } from '../../paths.js';
import { PROVIDED } from '../../samples/provided.js';
import { READER_OPTIONS, ts } from '../../typescript.js';
import { MODULES } from '../protocol.js';

export interface Project {
  readonly options: TypeScript.CompilerOptions;
  /** The name of the file that holds the reader's code. */
  readonly main: string;
  /** By name: each file's text, and the name of the file that each of its imports leads to. */
  readonly files: Record<string, { text: string; imports: Record<string, string> }>;
}

/** The reader's code runs in a worker. */
const LIBRARIES = ['es2023', 'webworker', 'webworker.iterable', 'webworker.asynciterable'];

export function readProject(): Project {
  const options = {
    ...READER_OPTIONS,
    types: [],
    lib: LIBRARIES.map((name) => `lib.${name}.d.ts`),
  };
  const files: Project['files'] = {};

  function add(name: string, path: string, text = readText(path)): string {
    if (name in files) return name;
    const imports: Record<string, string> = {};
    files[name] = { text, imports };
    const { importedFiles, libReferenceDirectives } = ts.preProcessFile(text);
    for (const { fileName } of libReferenceDirectives) addLibrary(fileName);
    for (const { fileName: specifier } of importedFiles) {
      const found = ts.resolveModuleName(specifier, path, options, ts.sys).resolvedModule;
      if (!found) continue;
      const name = `/${relative(ROOT, found.resolvedFileName).replaceAll('\\', '/')}`;
      imports[specifier] = add(name, found.resolvedFileName);
    }
    return name;
  }

  function addLibrary(library: string): void {
    const name = `lib.${library}.d.ts`;
    add(`/${name}`, join(ts.getDefaultLibFilePath(options), '..', name));
  }

  LIBRARIES.forEach(addLibrary);
  const everyImport = MODULES.map((module) => `import '${module}';`).join('\n');
  const main = add('/playground.ts', join(DOCS, 'playground.ts'), everyImport);
  for (const [path, { name, code }] of Object.entries(PROVIDED)) {
    const { outputText } = ts.transpileDeclaration(code, {});
    files[main].imports[path] = add(`/${name.replace(/ts$/, 'd.ts')}`, DOCS, outputText);
  }
  return { options, main, files };
}
