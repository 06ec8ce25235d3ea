/** A page that is generated from the source code. */
export interface Page {
  /** From the site's root, with no extension. */
  readonly path: string;
  readonly title: string;
  readonly markdown: string;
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
