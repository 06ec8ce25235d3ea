import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { docComments } from '../doc-comments.js';
import { readText, ROOT } from '../paths.js';
import { withProvided } from './provided.js';
import { filesOfExample } from './from-example.js';
import { type Block, blocksOf } from './from-markdown.js';
import { filesOfRecipe } from './from-recipe.js';
import type { Sample } from './sample.js';

/** Tools' folders, and the pages that are generated from files which are read here themselves. */
const SKIPPED = /(^|\/)(\.|node_modules$|dist$)|^docs\/(recipes|reference)$/;

/** Every sample in the repository's Markdown, doc comments and recipes. */
export function findSamples(): Sample[] {
  return filesBelow('').flatMap((path) => {
    if (path.endsWith('.md')) return samplesOfPage(path, readText(ROOT, path));
    const slug = /^packages\/examples\/src\/recipes\/([^./]+)\.ts$/.exec(path)?.[1];
    if (slug) {
      const file = { name: 'sample.ts', code: readText(ROOT, path) };
      return { ...file, origin: `${path}:1`, beside: withProvided(filesOfRecipe(slug), file) };
    }
    return /^packages\/.*\.ts$/.test(path) ? samplesOfSource(path, readText(ROOT, path)) : [];
  });
}

export function samplesOfPage(path: string, markdown: string): Sample[] {
  return blocksOfPage(path, markdown).map((block) => block.sample);
}

export function blocksOfPage(path: string, markdown: string): Block[] {
  return blocksOf(new MarkdownIt().parse(markdown, {}), path);
}

export function samplesOfSource(path: string, source: string): Sample[] {
  return docComments(source)
    .flatMap((comment) => comment.examples)
    .flatMap(({ code, line }) =>
      filesOfExample(code).map((file, index, files) => ({
        ...file,
        origin: `${path}:${line}`,
        beside: files.slice(0, index),
      })),
    );
}

function filesBelow(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (SKIPPED.test(path)) return [];
    return entry.isDirectory() ? filesBelow(path) : path;
  });
}
