// The search. It ranks a section by its heading, then by the keywords in a comment below that,
// `<!-- keywords: GROUP BY, value_counts -->`, then by their synonyms, and last by its text.

import type { DefaultTheme } from 'vitepress';
import type { Env } from '../markdown.js';
import { synonymsIn } from './synonyms.js';
import { termsOf } from './terms.js';

/** What VitePress indexes. `titles` are the headings above the section's own. */
interface Section {
  readonly id: string;
  readonly title: string;
  readonly titles: readonly string[];
  readonly text: string;
}

/** VitePress drops comments, so keywords travel in a section's text, between these brackets. */
const KEYWORDS = /⟦(.*?)⟧/s;

function fieldOf(section: Section, field: string): unknown {
  const keywords = KEYWORDS.exec(section.text)?.[1] ?? '';
  if (field === 'keywords') return keywords;
  if (field === 'synonyms') return synonymsIn(`${section.title}, ${keywords}`).join(', ');
  if (field === 'text') return section.text.replace(KEYWORDS, '');
  return section[field as keyof Section];
}

export const search: DefaultTheme.LocalSearchOptions = {
  _render(source, env, md) {
    const searchEnv: Env = { ...env, forSearch: true };
    const html = md.render(source.replace(/^::: details .*?^:::$/gms, ''), searchEnv);
    if (searchEnv.frontmatter?.search === false) return '';
    return html.replace(/<!--\s*keywords:(.*?)-->/gs, '⟦$1⟧');
  },
  miniSearch: {
    options: {
      fields: ['title', 'keywords', 'synonyms', 'titles', 'text'],
      extractField: fieldOf,
      tokenize: termsOf,
    } as NonNullable<DefaultTheme.LocalSearchOptions['miniSearch']>['options'],
    // Like `termsOf`, these functions reach the browser as text.
    searchOptions: {
      boost: { title: 5, keywords: 5, synonyms: 3, titles: 0.5, text: 1 },
      prefix: (term) => /^\w{3}/.test(term),
      fuzzy: (term) => /^\w{5}/.test(term) && 0.2,
      weights: { prefix: 0.15, fuzzy: 0.1 },
      // Almost any question has one of these stems, so they must not outweigh its other words.
      boostTerm: (term) =>
        /^(array|list|item|row|record|element|valu|data|result|two|many|work|use)$/.test(term)
          ? 0.3
          : 1,
      // A long list of keywords must not count against each of them.
      bm25: { k: 0.8, b: 0.2, d: 0.5 },
      // A reader with a job to do is best served by a recipe, and least by a list or a type.
      boostDocument: (id) =>
        /recipes\//.test(id) ? 1.2 : /#type-|#family|catalogue|architecture/.test(id) ? 0.45 : 1,
    },
  },
};
