import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// `import` would first scan the compiler's whole text for its exports, which takes seconds.
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;

/** How a reader's own project is assumed to be set up. */
export const READER_OPTIONS: TypeScript.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};

/** Code that closes a tag is taken for TSX. */
export function parse(code: string): TypeScript.SourceFile {
  const name = /<\/\w|\s\/>/.test(code) ? 'sample.tsx' : 'sample.ts';
  return ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
}

/** A node and everything below it, parents first. */
export function* descendants(node: TypeScript.Node): Generator<TypeScript.Node> {
  yield node;
  const children: TypeScript.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* descendants(child);
}
