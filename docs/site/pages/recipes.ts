// A page for each file in the examples' recipes folder. Its doc comment has its title and text, and:
//
//   @group ranking            one of the groups below
//   @rank 20                  its place in the group, the commonest job lowest
//   @keywords top k, nlargest other words that people search for it by

import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { RELEASED } from '../addresses/forwards.js';
import { docComments, tagged } from '../doc-comments.js';
import { readText, RECIPES } from '../paths.js';
import { DATA_SET_CREDIT, DATA_SET_PATH } from '../playground/protocol.js';
import { filesOfRecipe } from '../samples/from-recipe.js';
import { imports, PROVIDED } from '../samples/provided.js';
import {
  byGroup,
  codeBlock,
  folded,
  joinBlocks,
  keywords,
  type Page,
  prose,
  UNSEARCHED,
} from './page.js';
import { linkedName } from './places.js';

export interface Recipe {
  readonly slug: string;
  readonly title: string;
  readonly text: string;
  /** The title of its group. */
  readonly group: string;
  readonly rank: number;
  readonly searchWords: string | undefined;
  readonly code: string;
  /** What it imports from the library. */
  readonly uses: readonly string[];
}

const GROUPS: Readonly<Record<string, string>> = {
  reports: 'Reports',
  ranking: 'Ranking',
  lists: 'Lists',
  time: 'Time and windows',
  files: 'Files',
  'large-data': 'Large data',
};

const DATA_SET = PROVIDED[DATA_SET_PATH];
const DATA_SET_NOTE = joinBlocks(
  `\`days\` is ${DATA_SET_CREDIT}`,
  folded(`Read it outside the playground: ${DATA_SET.name}`, codeBlock('listing', DATA_SET.code)),
);

/** Every recipe, group by group, the commonest first. */
export function readRecipes(): Recipe[] {
  const placeOf = ({ group }: Recipe): number => Object.values(GROUPS).indexOf(group);
  return readdirSync(RECIPES)
    .filter((name) => /^[^.]+\.ts$/.test(name))
    .map((name) => parseRecipe(name.slice(0, -'.ts'.length), readText(RECIPES, name)))
    .sort((a, b) => placeOf(a) - placeOf(b) || a.rank - b.rank || a.title.localeCompare(b.title));
}

export function parseRecipe(slug: string, source: string): Recipe {
  if (!source.startsWith('/**')) throw new Error(`${slug}.ts must start with a doc comment`);
  const [comment] = docComments(source);
  const group = GROUPS[tagged(comment, 'group')[0]];
  if (!group) throw new Error(`${slug}.ts needs a @group: ${Object.keys(GROUPS).join(', ')}`);
  const rank = Number(tagged(comment, 'rank')[0]);
  if (!(rank > 0)) throw new Error(`${slug}.ts needs a @rank, from 1 for the commonest job`);

  const [title, ...text] = comment.text.split('\n');
  const code = source.slice(source.indexOf('*/') + 2).trimStart();
  const allCode = [code, ...filesOfRecipe(slug).map((file) => file.code)].join('\n');
  const clauses = [...allCode.matchAll(/\{([^{}]*)\} from 'foldwise\b/g)];
  const uses = clauses.flatMap(([, names]) => names.match(/\w+/g) ?? []);
  return {
    slug,
    title: title.replace(/\.$/, ''),
    text: text.join('\n').trim(),
    group,
    rank,
    searchWords: tagged(comment, 'keywords')[0],
    code,
    uses: [...new Set(uses)].filter((name) => name !== 'type'),
  };
}

export function linkedRecipe({ slug, title }: Recipe): string {
  return `[${prose(title)}](/recipes/${slug})`;
}

/** The list of recipes, then each of them. */
export function recipePages(): Page[] {
  const recipes = readRecipes();
  const rowOf = (recipe: Recipe): string => {
    const collectors = recipe.uses.filter((name) => name !== 'collect');
    return `- ${linkedRecipe(recipe)} <small>${collectors.join(', ')}</small>`;
  };
  const list = joinBlocks(
    UNSEARCHED,
    '# Recipes',
    'Each recipe is a whole program. Copy it, or open it in the playground and change it.',
    [...byGroup(recipes)].map(
      ([group, members]) => `## ${group}\n\n${members.map(rowOf).join('\n')}`,
    ),
  );
  return [{ path: 'recipes/index', title: 'All recipes', markdown: list }, ...recipes.map(pageOf)];
}

function pageOf({ slug, title, text, group, searchWords, code, uses }: Recipe): Page {
  const files = filesOfRecipe(slug);
  const anchor = RELEASED[`recipes/${slug}`]?.[0];
  const markdown = joinBlocks(
    '---\naside: false\npageClass: recipe\n---',
    // A released recipe keeps its heading's address when its title changes.
    `# ${prose(title)} ${anchor ? `{#${anchor}}` : ''}`,
    keywords(searchWords),
    prose(text),
    files.map((file) => codeBlock(`${extname(file.name).slice(1)} [${file.name}]`, file.code)),
    codeBlock('ts', code),
    [{ code }, ...files].some((file) => imports(file.code, DATA_SET_PATH)) ? DATA_SET_NOTE : '',
    `In the reference: ${uses.map(linkedName).join(', ')}.`,
  );
  return { path: `recipes/${slug}`, title, group, markdown };
}
