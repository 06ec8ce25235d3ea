// The README and the guide must be readable on a git host, where nothing is built.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { addressOf, type Link, linkAt, targetOf } from '../site/links.js';
import { readText, ROOT } from '../site/paths.js';

const tracked = execFileSync('git', ['ls-files'], { cwd: ROOT, encoding: 'utf8' }).split('\n');
const pages = tracked.filter((path) => /^(docs\/guide\/)?[^/]+\.md$/.test(path));

const parse = (markdown: string) => new MarkdownIt({ html: true }).parse(markdown, {});

/** The anchors that a git host gives to a page's headings. */
function anchorsOf(page: string) {
  return parse(readText(ROOT, page))
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ''))
    .map((words) => words.replaceAll(' ', '-'));
}

function faultOf({ href, name }: Link, page: string) {
  if (href.startsWith('https://')) return undefined;
  const target = targetOf(href, page)?.replace(/\/$/, '');
  if (!target || !tracked.some((path) => path === target || path.startsWith(`${target}/`))) {
    return 'leads to no tracked file';
  }
  const anchor = href.split('#')[1];
  if (anchor && !anchorsOf(target).includes(anchor)) return 'leads to no heading';
  const isReference = addressOf({ href, name }, page)?.startsWith('/reference/');
  const declaration = new RegExp(`^export [\\w* ]+ ${name}\\b`, 'm');
  if (isReference && !declaration.test(readText(ROOT, target))) return `does not declare ${name}`;
  return undefined;
}

function faultsOf(page: string, markdown: string) {
  const blocks = parse(markdown);
  const tokens = blocks.flatMap((block) => [block, ...(block.children ?? [])]);
  return tokens.flatMap((token, index) => {
    const { type, content } = token;
    if (type === 'link_open' || type === 'image') {
      const link =
        type === 'image' ? { href: token.attrGet('src')!, name: undefined } : linkAt(tokens, index);
      const fault = faultOf(link, page);
      return fault ? `${link.href} ${fault}` : [];
    }
    const siteOnly = type.startsWith('html_') ? /<([A-Z]\w*|script)/ : /^:::|\{#.*\}$/;
    const found = type === 'text' || type.startsWith('html_') ? siteOnly.exec(content) : null;
    return found ? `${found[0]} works only on the site` : [];
  });
}

for (const page of pages) {
  test(`${page} can be read on a git host`, () => {
    assert.deepEqual(faultsOf(page, readText(ROOT, page)), []);
  });
}

test('a link that works only on the site is found, and so is a component', () => {
  const markdown = `[a](../recipes/histogram.md) [b](./rules.md#gone) [c](./rules.md#keys)
[\`maxBy\`](../../packages/index.ts) ![d](./gone.svg)\n\n<Diagram />\n\n## Title {#old}`;
  assert.deepEqual(faultsOf('docs/guide/page.md', markdown), [
    '../recipes/histogram.md leads to no tracked file',
    './rules.md#gone leads to no heading',
    '../../packages/index.ts does not declare maxBy',
    './gone.svg leads to no tracked file',
    '<Diagram works only on the site',
    '{#old} works only on the site',
  ]);
});

test("the site leads a file's link to its own page, if it has one", () => {
  const address = (href: string, name?: string) => addressOf({ href, name }, 'docs/guide/a.md');
  assert.equal(address('./rules.md#keys'), './rules.md#keys');
  assert.equal(address('../../packages/examples/src/recipes/histogram.ts'), '/recipes/histogram');
  assert.equal(address('../../packages/examples/src/recipes'), '/recipes/');
  assert.equal(address('../../packages/any/src/file.ts', 'maxBy'), '/reference/ranking#maxby');
  assert.equal(address('../../CONTRIBUTING.md'), undefined);
});
