// A page links to tracked files, so that it can be read on a git host. Here those links get the
// site's own addresses.

import { posix } from 'node:path';
import type { Token } from 'markdown-it/index.js';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { exportLinks } from './pages/places.js';

const RECIPE = /^packages\/examples\/src\/recipes(?:\/([^./]+)\.ts|\/)?$/;

export interface Link {
  readonly href: string;
  /** The name in its text, if that starts as code: `maxBy` for [`maxBy(key)`](...). */
  readonly name: string | undefined;
}

/** The link that the token at `index` opens. */
export function linkAt(tokens: readonly Token[], index: number): Link {
  const { type, content } = tokens[index + 1];
  const name = type === 'code_inline' ? /^\w+/.exec(content)?.[0] : undefined;
  return { href: tokens[index].attrGet('href') ?? '', name };
}

/** The file that a relative link leads to. Both it and `page` are paths from the repository's root. */
export function targetOf(href: string, page: string): string | undefined {
  if (/^(\w+:|\/)/.test(href)) return undefined;
  const [path] = href.split('#');
  return path === '' ? page : posix.join(page, '..', path);
}

/** A link's address on the site, or `undefined` if the site has no page for its file. */
export function addressOf({ href, name }: Link, page: string): string | undefined {
  const target = targetOf(href, page);
  if (target === undefined || target.startsWith('docs/')) return href;
  const recipe = RECIPE.exec(target);
  if (recipe) return `/recipes/${recipe[1] ?? ''}`;
  return name && exportLinks().get(name);
}

/** Gives each link its address, or leaves its text alone, and links the catalogue's rows. */
export function siteLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('site-links', ({ tokens, env, Token }) => {
    const page = `docs/${(env as MarkdownEnv).relativePath}`;
    for (const { children } of tokens) if (children) readdress(children, page);

    if (page !== 'docs/guide/catalogue.md') return;
    const linked = (token: Token): Token[] => {
      const link = exportLinks().get(token.content.split('(')[0]);
      if (!link || token.type !== 'code_inline') return [token];
      const open = new Token('link_open', 'a', 1);
      open.attrSet('href', link);
      return [open, token, new Token('link_close', 'a', -1)];
    };
    tokens.forEach((token, index) => {
      if (tokens[index - 2]?.type === 'tr_open') token.children &&= token.children.flatMap(linked);
    });
  });
}

function readdress(tokens: Token[], page: string): void {
  for (let index = tokens.length - 1; index >= 0; index--) {
    if (tokens[index].type !== 'link_open') continue;
    const address = addressOf(linkAt(tokens, index), page);
    if (address) {
      tokens[index].attrSet('href', address);
    } else {
      const close = tokens.findIndex(({ type }, at) => at > index && type === 'link_close');
      tokens.splice(close, 1);
      tokens.splice(index, 1);
    }
  }
}
