// The reference: a page for each topic, from the doc comments of the built package.

import { commentsOf, type Export, publicExports, summaryOf } from '../api.js';
import { type DocComment, docCommentOf, tagged } from '../doc-comments.js';
import { filesOfExample } from '../samples/from-example.js';
import { descendants, ts } from '../typescript.js';
import { codeBlock, folded, joinBlocks, keywords, type Page, prose, UNSEARCHED } from './page.js';
import { anchorOf, exportsByTopic, linkedName } from './places.js';
import { linkedRecipe, readRecipes, type Recipe } from './recipes.js';
import { callsOf, signatureOf } from './signature.js';
import { TOPICS } from './topics.js';

const MAX_RECIPES = 3;
const FOLDED_ABOVE_LINES = 8;

/** The list of every export, then each topic. Throws if an export has no doc comment. */
export async function referencePages(exports = publicExports()): Promise<Page[]> {
  const undocumented = exports.filter((entry) => !summaryOf(entry)).map(({ name }) => name);
  if (undocumented.length > 0) throw new Error(`No doc comment on ${undocumented.join(', ')}`);

  const topics = [...exportsByTopic(exports)].filter(([, entries]) => entries.length > 0);
  const overview = joinBlocks(
    UNSEARCHED,
    '# Reference',
    'Every function, by what it is for. The [catalogue](../guide/catalogue) compares the ' +
      "collectors' memory and their results for no items.",
    'In a signature, read `Given<T>` as `T`: it only keeps TypeScript from widening that type.',
    topics.flatMap(([topic, entries]) => [`## ${TOPICS[topic].title}`, ...contentsOf(entries)]),
  );

  const recipes = readRecipes();
  const pages = topics.map(async ([topic, entries]) => {
    const { title, intro, names } = TOPICS[topic];
    const sections = entries.map((entry) => sectionOf(entry, names[entry.name], recipes));
    const markdown = joinBlocks(
      `# ${title} {#family}`,
      `${intro} Import them from \`${entries[0].from}\`.`,
      await Promise.all(sections),
    );
    return { path: `reference/${topic}`, title, markdown };
  });
  const list = { path: 'reference/index', title: 'All functions', markdown: overview };
  return [list, ...(await Promise.all(pages))];
}

function contentsOf(entries: readonly Export[]): string[] {
  const lines = entries
    .filter(({ isType }) => !isType)
    .map((entry) => `- ${linkedName(entry.name)}: ${prose(summaryOf(entry))}`);
  const types = entries.filter(({ isType }) => isType).map(({ name }) => linkedName(name));
  return [lines.join('\n'), labelled('Types', types)];
}

async function sectionOf(
  entry: Export,
  searchWords: string | undefined,
  recipes: readonly Recipe[],
): Promise<string> {
  const { name } = entry;
  const members = documentedMembers(entry);
  const isBrief = ({ comment }: { comment: DocComment }): boolean =>
    comment.tags.length === 0 && !comment.text.includes('\n\n');
  const using = recipes.filter(({ uses }) => uses.includes(name)).sort((a, b) => a.rank - b.rank);
  const signature = codeBlock('signature', await signatureOf(entry));
  const isShortType = entry.isType && signature.split('\n').length <= FOLDED_ABOVE_LINES;
  return joinBlocks(
    `## ${name} {#${anchorOf(entry)}}`,
    keywords(searchWords),
    callsOf(entry)
      .map((call) => `\`${call}\``)
      .join('<br>'),
    commentsOf(entry).flatMap(blocksOfComment),
    members
      .filter(isBrief)
      .map((member) => definition(member.name, member.comment.text))
      .join('\n'),
    labelled('Recipes', using.slice(0, MAX_RECIPES).map(linkedRecipe), ' · '),
    isShortType ? signature : folded('Signature', signature),
    members
      .filter((member) => !isBrief(member))
      .flatMap((member) => [`### ${name}.${member.name}`, ...blocksOfComment(member.comment)]),
  );
}

function blocksOfComment(comment: DocComment): string[] {
  const files = comment.examples.flatMap(({ code }) => filesOfExample(code));
  const parameters = tagged(comment, 'param').map((text) => {
    const [, name, meaning] = /^(\S+)\s*-?\s*(.*)/.exec(text) ?? [];
    return definition(name, meaning);
  });
  return [
    prose(comment.text),
    ...files.map(({ name, code }) => codeBlock(name === 'sample.ts' ? 'ts' : `ts [${name}]`, code)),
    parameters.length > 0 ? `**Parameters**\n\n${parameters.join('\n')}` : '',
    labelled('Returns', tagged(comment, 'returns').map(prose)),
    labelled('Throws', tagged(comment, 'throws').map(prose), ' '),
    labelled('See also', tagged(comment, 'see').map(linkedName)),
  ];
}

function definition(name: string, meaning: string): string {
  return `- \`${name}\`: ${prose(meaning.replaceAll('\n', ' '))}`;
}

function labelled(label: string, texts: readonly string[], separator = ', '): string {
  return texts.length > 0 ? `**${label}:** ${texts.join(separator)}` : '';
}

/** The members of an interface, and those of any options that a type spells out. */
function documentedMembers({ declarations }: Export): { name: string; comment: DocComment }[] {
  const comments = new Map<string, DocComment>();
  for (const node of declarations.flatMap((declaration) => [...descendants(declaration)])) {
    const name = (ts.isTypeElement(node) || ts.isClassElement(node)) && node.name?.getText();
    const comment = name && docCommentOf(node);
    if (comment) comments.set(name, comment);
  }
  return [...comments].map(([name, comment]) => ({ name, comment }));
}
