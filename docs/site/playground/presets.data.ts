// Runs when the site is built, and hands its result to the playground.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicExports } from '../api.js';
import { descriptionOf, firstSentence } from '../pages/reference.js';
import { readRecipes } from '../pages/recipes.js';
import { DOCS } from '../paths.js';
import { samplesOfPage } from '../samples/find.js';
import type { View } from './protocol.js';
import { playgroundCode } from './runnable.js';

export interface Preset {
  readonly title: string;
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
    groups: {
      'Start here': [
        { title: 'A report in one pass', code: firstSample('index.md'), view: 'output' },
        {
          title: 'A wrong combiner',
          code: firstSample('guide/custom-collector.md'),
          view: 'split',
        },
      ],
      Recipes: readRecipes().flatMap(({ title, code: source }) => {
        const code = playgroundCode(source);
        return code ? { title, code, view: 'output' } : [];
      }),
    },
    completions: publicExports()
      .filter(({ from, isType }) => !isType && /^foldwise(\/testing)?$/.test(from))
      .map((entry) => ({ label: entry.name, info: firstSentence(descriptionOf(entry)) })),
  }),
};

function firstSample(page: string): string {
  return samplesOfPage(page, readFileSync(join(DOCS, page), 'utf8'))[0].code;
}
