import type TypeScript from 'typescript';
import { ts } from './typescript.js';

export interface DocComment {
  /** Markdown: everything before the first tag. */
  readonly text: string;
  /** Each tag's name, without the `@`, and its text on one line. */
  readonly tags: readonly { name: string; text: string }[];
  /** The code of each `@example`, and its line in the file. */
  readonly examples: readonly { code: string; line: number }[];
}

/** The doc comment just before a node. */
export function docCommentOf(node: TypeScript.Node): DocComment | undefined {
  const owner = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const { text } = owner.getSourceFile();
  const range = ts.getLeadingCommentRanges(text, owner.pos)?.at(-1);
  return range && docComments(text.slice(range.pos, range.end))[0];
}

/** Every doc comment in a file's text. */
export function docComments(source: string): DocComment[] {
  return [...source.matchAll(/^[ \t]*\/\*\*(.*?)\*\//gms)].map((match) => {
    const body = match[1].replace(/^[ \t]*\* ?/gm, '');
    const [text, ...tags] = body.split(/^(?=@\w)/m);
    const examples = [];
    let line = linesIn(source.slice(0, match.index) + text) + 1;
    for (const tag of tags) {
      if (tag.startsWith('@example')) {
        const code = tag.slice('@example'.length).replace(/^```.*\n?/gm, '');
        examples.push({ code: `${code.trim()}\n`, line: line + 1 });
      }
      line += linesIn(tag);
    }
    return { text: text.trim(), tags: tags.map(parseTag), examples };
  });
}

/** The text of each tag of one name. */
export function tagged({ tags }: DocComment, name: string): string[] {
  return tags.filter((tag) => tag.name === name).map(({ text }) => text);
}

function parseTag(tag: string): DocComment['tags'][number] {
  const [name, ...words] = tag.slice(1).trim().split(/\s+/);
  return { name, text: words.join(' ') };
}

function linesIn(text: string): number {
  return text.split('\n').length - 1;
}
