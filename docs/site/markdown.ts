// What the site adds to a sample: type hovers, its file name, and a link to the playground.

import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { toFragment } from './playground/link.js';
import { VIEWS } from './playground/protocol.js';
import { playgroundCode } from './playground/runnable.js';
import { type Block, blocksOf, fileNameOf } from './samples/from-markdown.js';
import { isCode } from './samples/sample.js';

/** Set while a page is rendered for the search index, which wants its plain text. */
export type Env = MarkdownEnv & { forSearch?: boolean };

/** What fits in a block. An output that would run past it moves to a line of its own. */
const COLUMNS = 88;

const USES_NODE = /'node:|\b(process|Buffer)\./;

export function samples(md: MarkdownRenderer): void {
  md.core.ruler.push('samples', ({ tokens, env }) => {
    if ((env as Env).forSearch) return;
    for (const block of blocksOf(tokens, (env as Env).relativePath)) prepare(block);
  });

  const render = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index];
    const name = fileNameOf(token);
    const fragment = token.meta?.fragment as string | undefined;
    return [
      '<div class="sample">',
      name ? `<div class="sample-name">${name}</div>` : '',
      render(tokens, index, ...rest),
      fragment ? `<PlaygroundLink fragment="${md.utils.escapeHtml(fragment)}" />` : '',
      '</div>',
    ].join('');
  };
}

/** A block may name the view that the playground opens it in: ```ts view=split */
function prepare({ token, sample, prelude }: Block): void {
  const code = playgroundCode(sample.code);
  const view = VIEWS.find((name) => token.info.includes(`view=${name}`));
  token.meta = { fragment: code && toFragment(code, view) };

  token.content = token.content.replace(
    /^( *)(.*;) (\/\/ => .*)$/gm,
    (line, indent, code, output) =>
      line.length > COLUMNS ? `${indent}${code}\n${indent}${output}` : line,
  );

  const files = sample.beside
    .filter(isCode)
    .map((file) => `// @filename: ${file.name}\n${file.code}`);
  if (files.length > 0) files.push(`// @filename: ${sample.name}\n`);
  const hidden = files.join('') + prelude;
  if (hidden) token.content = `${hidden}// ---cut---\n${token.content}`;
  if (USES_NODE.test(token.content)) token.content = `// @types: node\n${token.content}`;
  token.info = token.info.replace(/^\S+/, '$& twoslash');
}
