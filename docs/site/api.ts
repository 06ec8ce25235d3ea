// What the built package exports, read from its declaration files.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type TypeScript from 'typescript';
import { type DocComment, docCommentOf } from './doc-comments.js';
import { ROOT } from './paths.js';
import { READER_OPTIONS, ts } from './typescript.js';

export interface Export {
  readonly name: string;
  /** The shortest import path that has it. */
  readonly from: string;
  readonly isType: boolean;
  /** One for each overload, and for a type and a value that share the name. */
  readonly declarations: readonly TypeScript.Declaration[];
}

let cached: Export[] | undefined;

export function publicExports(): Export[] {
  return (cached ??= readExports(entryPoints()));
}

/** The exports of declaration files, which are given by import path. */
export function readExports(entries: ReadonlyMap<string, string>): Export[] {
  const program = ts.createProgram([...entries.values()], { ...READER_OPTIONS, types: [] });
  const checker = program.getTypeChecker();
  const found = new Map<string, Export>();
  for (const [from, path] of entries) {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`${relative(ROOT, path)} is missing: run npm run build`);
    const module = checker.getSymbolAtLocation(file);
    for (const alias of module ? checker.getExportsOfModule(module) : []) {
      const { name } = alias;
      if (found.has(name)) continue;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const { declarations = [], flags } = symbol;
      const isType = !(flags & ts.SymbolFlags.Value);
      found.set(name, { name, from, isType, declarations });
    }
  }
  return [...found.values()];
}

export function commentsOf({ declarations }: Export): DocComment[] {
  return declarations.flatMap((declaration) => docCommentOf(declaration) ?? []);
}

/** The first sentence of its doc comment. */
export function summaryOf(entry: Export): string {
  const text = commentsOf(entry)[0]?.text ?? '';
  return text.replace(/\s+/g, ' ').split(/(?<=\.) /)[0];
}

function entryPoints(): Map<string, string> {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    exports: Record<string, { import?: { types: string } }>;
  };
  const entries = new Map<string, string>();
  for (const [path, target] of Object.entries(exports)) {
    if (target.import) entries.set(`foldwise${path.slice(1)}`, join(ROOT, target.import.types));
  }
  return entries;
}
