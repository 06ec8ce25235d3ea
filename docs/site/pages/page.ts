import { collect, groupingBy } from 'foldwise';

/** A page that is generated from the source code. */
export interface Page {
  /** From the site's root, with no extension. */
  readonly path: string;
  readonly title: string;
  /** The heading that it is under in the sidebar. */
  readonly group?: string;
  readonly markdown: string;
}

/** The start of a page that only repeats others, and so is left out of the search. */
export const UNSEARCHED = '---\nsearch: false\n---';

export function byGroup<T extends { group?: string }>(members: T[]): Map<T['group'], T[]> {
  return collect(
    members,
    groupingBy(({ group }) => group),
  );
}

/** Other words that the search finds a section by, to put below its heading. */
export function keywords(words: string | undefined): string {
  return words ? `<!-- keywords: ${words} -->` : '';
}

export function folded(label: string, markdown: string): string {
  return `::: details ${label}\n${markdown}\n:::`;
}

export function codeBlock(info: string, code: string): string {
  return `\`\`\`${info}\n${code.trim()}\n\`\`\``;
}

/** A comment's text as Markdown in which nothing passes for HTML or for a Vue template. */
export function prose(text: string): string {
  return text
    .replace(/\{@link ([^}]+)\}/g, '`$1`')
    .replace(/(`[^`]*`)|[<{]/g, (mark, code?: string) => code ?? `&#${mark.charCodeAt(0)};`)
    .replace(/(&#123;){2}/g, '<span v-pre>{{</span>');
}

export function joinBlocks(...blocks: (string | readonly string[])[]): string {
  return `${blocks.flat().filter(Boolean).join('\n\n')}\n`;
}
