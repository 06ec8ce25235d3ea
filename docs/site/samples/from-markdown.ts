// The samples of a page. Each `ts`, `tsx` or `js` block is a whole program, unless its first line says:
//
//   ```ts continued               it goes on from the block above
//   ```ts [job.ts]                it is a file that later blocks can import; a `csv` block, read
//   ```ts [worker.ts] background  it runs as a process of its own while later blocks do

import type { Token } from 'markdown-it/index.js';
import { withProvided } from './provided.js';
import { isCode, type Sample, type SampleFile } from './sample.js';

export interface Block {
  readonly token: Token;
  readonly sample: Sample;
  /** The start of the sample's code, which comes from the blocks that this one continues. */
  readonly prelude: string;
}

const EXTENSIONS: Record<string, string> = { typescript: 'ts', javascript: 'js' };

/** The name that a block gives to its file. */
export function fileNameOf(token: Token): string | undefined {
  return /\[([\w./-]+)\]/.exec(token.info)?.[1];
}

export function blocksOf(tokens: readonly Token[], page: string): Block[] {
  const blocks: Block[] = [];
  const named = new Map<string, SampleFile>();
  for (const token of tokens) {
    if (token.type !== 'fence') continue;
    const [language, ...flags] = token.info.trim().split(/[\s{]+/);
    const fileName = fileNameOf(token);
    const name = fileName ?? `sample.${EXTENSIONS[language] ?? language}`;
    const prelude = flags.includes('continued') ? `${blocks.at(-1)?.sample.code ?? ''}\n` : '';
    const file = { name, code: prelude + token.content, background: flags.includes('background') };
    if (isCode(file)) {
      const origin = `${page}:${(token.map?.[0] ?? 0) + 1}`;
      const others = [...named.values()].filter((other) => other.name !== name);
      const beside = withProvided(others, file);
      blocks.push({ token, prelude, sample: { ...file, origin, beside } });
    }
    if (fileName) named.set(name, file);
  }
  return blocks;
}
