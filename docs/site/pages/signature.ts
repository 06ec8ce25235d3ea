// How an export is called, with its types and without.

import { format } from 'prettier';
import type TypeScript from 'typescript';
import type { Export } from '../api.js';
import { ts } from '../typescript.js';

/** The ways to call a function, the shortest first: `least(n, order?)`. */
export function callsOf({ name, declarations }: Export): string[] {
  const calls = declarations
    .filter(ts.isFunctionDeclaration)
    .sort((a, b) => a.parameters.length - b.parameters.length)
    .map(({ parameters }) => `${name}(${parameters.map(parameterText).join(', ')})`);
  return [...new Set(calls)];
}

function parameterText({
  name,
  dotDotDotToken,
  questionToken,
}: TypeScript.ParameterDeclaration): string {
  // `...[options]` is how a parameter is made optional for some types only.
  if (ts.isArrayBindingPattern(name)) return `${name.elements[0].getText()}?`;
  const word = ts.isIdentifier(name) ? name.text : 'options';
  return `${dotDotDotToken ? '...' : ''}${word}${questionToken ? '?' : ''}`;
}

export async function signatureOf({ declarations }: Export): Promise<string> {
  const printer = ts.createPrinter({ removeComments: true });
  const texts = declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  const formatted = await format(texts.join('\n'), {
    parser: 'typescript',
    singleQuote: true,
    objectWrap: 'collapse',
    printWidth: 88,
  });
  return formatted.replace(/^(export )?(declare )?/gm, '');
}
