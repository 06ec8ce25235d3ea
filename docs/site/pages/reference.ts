// The reference: a page for each family, from the doc comments of the built package.

import { format } from 'prettier';
import { type Export, publicExports } from '../api.js';
import { type DocComment, docCommentOf } from '../doc-comments.js';
import { filesOfExample } from '../samples/from-example.js';
import { descendants, ts } from '../typescript.js';
import { codeBlock, joinBlocks, type Page, prose } from './page.js';

/** Titles by family, in reading order. A family is a package, or a folder of the collectors. */
const FAMILIES: Record<string, string> = {
  core: 'Collector and runners',
  'bounded-heap': 'Bounded heap',
  partitioning: 'Partitioning',
  teeing: 'Teeing',
  'limited-match': 'Limited match',
  position: 'Position',
  matching: 'Matching',
  adapters: 'Adapters',
  containers: 'Containers',
  frequency: 'Frequency',
  sequence: 'Sequence',
  numbers: 'Numbers',
  orders: 'Orders',
  stream: 'Stream',
  testing: 'Law checker',
  parallel: 'Threads',
  bullmq: 'Clusters',
};

const FOLDED_ABOVE_LINES = 8;

/** The list of every export, then each family. Throws if an export has no doc comment. */
export async function referencePages(exports = publicExports()): Promise<Page[]> {
  const undocumented = exports.filter((entry) => !descriptionOf(entry)).map(({ name }) => name);
  if (undocumented.length > 0) throw new Error(`No doc comment on ${undocumented.join(', ')}`);

  const order = Object.keys(FAMILIES);
  const families = [...new Set(exports.map(familyOf))]
    .sort((a, b) => order.indexOf(a) - order.indexOf(b))
    .map((family) => ({
      path: `reference/${family}`,
      title: FAMILIES[family] ?? family,
      entries: exports
        .filter((entry) => familyOf(entry) === family)
        .sort((a, b) => +a.isType - +b.isType),
    }));

  const overview = joinBlocks(
    '# Reference',
    'Every export, by family. The [catalogue](../guide/catalogue) compares the collectors.',
    'In a signature, read `Given<T>` as `T`: it only keeps TypeScript from widening that type.',
    families.flatMap(({ title, entries }) => [`## ${title}`, entries.map(summaryOf).join('\n')]),
  );
  const pages = families.map(async ({ path, title, entries }) => {
    const sections = await Promise.all(entries.map(sectionOf));
    const intro = `Import these from \`${entries[0].from}\`.`;
    return { path, title, markdown: joinBlocks(`# ${title} {#family}`, intro, sections) };
  });
  const list = { path: 'reference/index', title: 'All exports', markdown: overview };
  return [list, ...(await Promise.all(pages))];
}

export function linkToExport(entry: Export): string {
  return `/reference/${familyOf(entry)}#${anchorOf(entry)}`;
}

export function descriptionOf({ declarations }: Export): string {
  return commentsOf(declarations)[0]?.text ?? '';
}

export function firstSentence(text: string): string {
  return text.replace(/\s+/g, ' ').split(/(?<=\.) /)[0];
}

function familyOf({ folder }: Export): string {
  const [name, , family] = folder.split('/');
  return (name === 'collectors' && family) || name;
}

/** Apart from its case, a type's name may be that of a function: `Stream` and `stream`. */
function anchorOf({ name, isType }: Export): string {
  return `${isType ? 'type-' : ''}${name.toLowerCase()}`;
}

function summaryOf(entry: Export): string {
  const summary = prose(firstSentence(descriptionOf(entry)));
  return `- [\`${entry.name}\`](${linkToExport(entry)}): ${summary}`;
}

async function sectionOf(entry: Export): Promise<string> {
  const { name, declarations } = entry;
  const members = documentedMembers(declarations);
  const isBrief = ({ comment }: { comment: DocComment }): boolean =>
    comment.examples.length === 0 && !comment.text.includes('\n\n');
  const listed = members
    .filter(isBrief)
    .map((member) => `- \`${member.name}\`: ${prose(member.comment.text.replaceAll('\n', ' '))}`);
  return joinBlocks(
    `## ${name} {#${anchorOf(entry)}}`,
    callsOf(entry)
      .map((call) => `\`${call}\``)
      .join('<br>'),
    commentsOf(declarations).flatMap(blocksOfComment),
    await signatureOf(declarations),
    listed.join('\n'),
    members
      .filter((member) => !isBrief(member))
      .flatMap((member) => [`### ${name}.${member.name}`, ...blocksOfComment(member.comment)]),
  );
}

/** The ways to call a function, without their types: `least(n, order?)`. */
function callsOf({ name, declarations }: Export): string[] {
  const calls = declarations.filter(ts.isFunctionDeclaration).map(({ parameters }) => {
    const names = parameters.map((parameter) => {
      const text = parameter.getText().split(':')[0];
      return text.replace(/^\.\.\.\[(\w+)\]$/, '$1?');
    });
    return `${name}(${names.join(', ')})`;
  });
  return [...new Set(calls)];
}

function commentsOf(declarations: Export['declarations']): DocComment[] {
  return declarations.flatMap((declaration) => docCommentOf(declaration) ?? []);
}

function blocksOfComment({ text, examples }: DocComment): string[] {
  const files = examples.flatMap(({ code }) => filesOfExample(code));
  return [
    prose(text),
    ...files.map(({ name, code }) => codeBlock(name === 'sample.ts' ? 'ts' : `ts [${name}]`, code)),
  ];
}

/** The members of an interface, and those of any options that a type spells out. */
function documentedMembers(
  declarations: Export['declarations'],
): { name: string; comment: DocComment }[] {
  const comments = new Map<string, DocComment>();
  for (const node of declarations.flatMap((declaration) => [...descendants(declaration)])) {
    const name = (ts.isTypeElement(node) || ts.isClassElement(node)) && node.name?.getText();
    const comment = name && docCommentOf(node);
    if (comment) comments.set(name, comment);
  }
  return [...comments].map(([name, comment]) => ({ name, comment }));
}

async function signatureOf(declarations: Export['declarations']): Promise<string> {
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
  const code = formatted.replace(/^(export )?(declare )?/gm, '');
  const block = codeBlock('signature', code);
  const isLong = code.split('\n').length > FOLDED_ABOVE_LINES;
  return isLong ? `::: details Signature\n${block}\n:::` : block;
}
