import type TypeScript from 'typescript';
import { type Export, publicExports } from '../api.js';
import { descendants, parse, ts } from '../typescript.js';
import type { SampleFile } from './sample.js';

const ALSO_SUPPLIED = [{ name: 'P', from: 'ts-pattern', isType: false }];

/**
 * The files of an `@example`, with the imports that it leaves out. Each of several files starts
 * with a line such as `// @filename: job.ts`, and the last is the one to run.
 */
export function filesOfExample(example: string): SampleFile[] {
  const [first, ...rest] = example.split(/^\/\/ @filename: (\S+)\n/m);
  const files = first.trim() ? [{ name: 'sample.ts', code: first }] : [];
  for (let i = 0; i < rest.length; i += 2) files.push({ name: rest[i], code: rest[i + 1] });
  return files.map(({ name, code }) => ({ name, code: `${withImports(code).trim()}\n` }));
}

function withImports(code: string): string {
  const free = freeNames(code);
  const byPath = new Map<string, Pick<Export, 'name' | 'isType'>[]>();
  for (const supplied of [...publicExports(), ...ALSO_SUPPLIED]) {
    if (!free.has(supplied.name)) continue;
    byPath.set(supplied.from, [...(byPath.get(supplied.from) ?? []), supplied]);
  }
  const imports = [...byPath].map(([from, used]) => {
    const names = used
      .sort((a, b) => a.name.localeCompare(b.name))
      .map(({ name, isType }) => (isType ? `type ${name}` : name));
    return `import { ${names.join(', ')} } from '${from}';\n`;
  });
  return imports.join('') + (code.startsWith('import ') ? '' : '\n') + code;
}

/** The names that code uses, less those that it declares at its top level. */
function freeNames(code: string): Set<string> {
  const used = new Set<string>();
  const declared = new Set<string>();
  for (const node of descendants(parse(code))) {
    if (!ts.isIdentifier(node)) continue;
    const { parent } = node;
    const isName = 'name' in parent && parent.name === node;
    if (!isName || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
    else if (isTopLevelDeclaration(parent)) declared.add(node.text);
  }
  return new Set([...used].filter((name) => !declared.has(name)));
}

function isTopLevelDeclaration(node: TypeScript.Node): boolean {
  const declares =
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isImportSpecifier(node) ||
    ts.isDeclarationStatement(node);
  return declares && !ts.findAncestor(node.parent, (above) => ts.isFunctionLike(above));
}
