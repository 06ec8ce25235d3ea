// What a sample says that it gives, in a comment after a statement:
//
//   expression; // => value
//   console.log(expression); // => value, or the text printed
//   expression; // throws TypeError: message
//
// The comment may start on the next line. It runs on while a bracket is open, and over lines that
// are indented.

import type TypeScript from 'typescript';
import { descendants, parse, ts } from '../typescript.js';

export interface Claim {
  readonly kind: 'value' | 'log' | 'throw';
  /** What the comment shows. */
  readonly shown: string;
  /** The statement's text, and where it is in the code. */
  readonly statement: string;
  readonly start: number;
  readonly end: number;
  /** The value that is meant, or the arguments of `console.log`. */
  readonly subject: string;
  /** Whether the statement must stay, because it declares the subject. */
  readonly declares: boolean;
}

const MARK = /\/\/ *(?:=>|throws (?=\w*Error))/g;
const STRING = /'(?:\\.|[^'\\\n])*'/g;

/** Throws if a comment looks like a claim but follows no statement, and so would go unchecked. */
export function claimsOf(code: string): Claim[] {
  const byPosition = new Map<number, Claim>();
  for (const node of descendants(parse(code))) {
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) continue;
    const mark = new RegExp(`^(\\s*)${MARK.source}`).exec(code.slice(node.end));
    if (!mark) continue;
    const { kind, subject } = subjectOf(node);
    byPosition.set(node.end + mark[1].length, {
      kind: mark[0].includes('throws') ? 'throw' : kind,
      shown: readShown(code.slice(node.end + mark[0].length)),
      statement: node.getText(),
      start: node.getStart(),
      end: node.end,
      subject,
      declares: ts.isVariableStatement(node),
    });
  }
  for (const { index } of code.matchAll(MARK)) {
    if (byPosition.has(index)) continue;
    throw new Error(`this output follows no statement: ${code.slice(index).split('\n')[0]}`);
  }
  return [...byPosition.values()].sort((a, b) => a.end - b.end);
}

/** The code with each claim's statement replaced. */
export function rewriteClaims(
  code: string,
  rewrite: (claim: Claim, index: number) => string,
): string {
  return claimsOf(code).reduceRight(
    (text, claim, index) =>
      text.slice(0, claim.start) + rewrite(claim, index) + text.slice(claim.end),
    code,
  );
}

/** The code, made to print everything that it claims. */
export function printingClaims(code: string): string {
  return rewriteClaims(code, ({ kind, statement, subject, declares }) => {
    if (kind === 'throw') return `try { ${statement} } catch (error) { console.log(error); }`;
    return kind === 'log'
      ? statement
      : `${declares ? `${statement} ` : ''}console.log(${subject});`;
  });
}

/** Whether two values are written the same, apart from spacing and trailing commas. */
export function sameValue(shown: string, actual: string): boolean {
  const layout = new RegExp(`(${STRING.source})|,\\s*(?=[\\]}])|\\s+`, 'g');
  return shown.replace(layout, '$1') === actual.replace(layout, '$1');
}

/** Whether two texts are the same, apart from where their lines break. */
export function sameText(shown: string, actual: string): boolean {
  const words = (text: string): string => text.trim().replace(/\s+/g, ' ');
  return words(shown) === words(actual);
}

function subjectOf(
  node: TypeScript.ExpressionStatement | TypeScript.VariableStatement,
): Pick<Claim, 'kind' | 'subject'> {
  if (ts.isVariableStatement(node)) {
    return { kind: 'value', subject: node.declarationList.declarations[0].name.getText() };
  }
  const { expression } = node;
  return ts.isCallExpression(expression) && expression.expression.getText() === 'console.log'
    ? { kind: 'log', subject: expression.arguments.map((value) => value.getText()).join(', ') }
    : { kind: 'value', subject: expression.getText() };
}

function readShown(rest: string): string {
  const [first, ...lines] = rest.split('\n');
  let shown = first;
  for (const line of lines) {
    const text = /^\s*\/\/(.*)/.exec(line)?.[1];
    if (text === undefined || !(/^( {2}|$)/.test(text) || hasOpenBracket(shown))) break;
    shown += `\n${text}`;
  }
  return shown.trim();
}

function hasOpenBracket(text: string): boolean {
  const bare = text.replace(STRING, '');
  return bare.split(/[[{]/).length > bare.split(/[\]}]/).length;
}
