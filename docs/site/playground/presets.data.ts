// Runs when the site is built, and hands its result to the playground.

import { publicExports, summaryOf } from '../api.js';
import { byGroup } from '../pages/page.js';
import { readRecipes } from '../pages/recipes.js';
import { DOCS, readText } from '../paths.js';
import { blocksOfPage } from '../samples/find.js';
import { MODULES, type View } from './protocol.js';
import { playgroundCode } from './runnable.js';

export interface Preset {
  readonly title: string;
  readonly group: string;
  readonly code: string;
  readonly view: View;
}

export interface Presets {
  readonly groups: Record<string, readonly Preset[]>;
  readonly completions: readonly { label: string; info: string }[];
}

export declare const data: Presets;

export default {
  load: (): Presets => ({
    groups: Object.fromEntries(byGroup([...ownExamples(), wrongCombiner(), ...recipes()])),
    completions: publicExports()
      .filter(({ from, isType }) => !isType && MODULES.some((module) => module === from))
      .map((entry) => ({ label: entry.name, info: summaryOf(entry) })),
  }),
};

const group = 'Start here';

function ownExamples(): Preset[] {
  const [, ...sections] = readText(DOCS, 'site/playground/examples.md').split(/^## /m);
  return sections.map((section) => {
    const [{ sample }] = blocksOfPage('examples.md', section);
    return { title: section.split('\n')[0], group, code: sample.code, view: 'output' };
  });
}

/** The tutorial's first sample for the split view. */
function wrongCombiner(): Preset {
  const page = 'guide/custom-collector.md';
  const blocks = blocksOfPage(page, readText(DOCS, page));
  const [{ sample }] = blocks.filter(({ token }) => token.info.includes('view=split'));
  return { title: 'A wrong combiner', group, code: sample.code, view: 'split' };
}

function recipes(): Preset[] {
  return readRecipes().flatMap(({ title, group, code: source }) => {
    const code = playgroundCode(source);
    return code ? { title, group, code, view: 'output' } : [];
  });
}
