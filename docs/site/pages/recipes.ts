// A page for each file in the examples' recipes folder, whose doc comment has its title and text.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { docComments } from '../doc-comments.js';
import { ROOT } from '../paths.js';
import { codeBlock, joinBlocks, type Page, prose } from './page.js';
import { linkToExport } from './reference.js';
import { publicExports } from '../api.js';

export interface Recipe {
  readonly slug: string;
  readonly title: string;
  readonly text: string;
  readonly code: string;
  /** What it imports from the library. */
  readonly uses: readonly string[];
}

const FOLDER = join(ROOT, 'packages/examples/src/recipes');

export function readRecipes(): Recipe[] {
  return readdirSync(FOLDER)
    .filter((name) => /^[^.]+\.ts$/.test(name))
    .map((name) => {
      const source = readFileSync(join(FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
      if (!source.startsWith('/**')) throw new Error(`${name} must start with a doc comment`);
      const [title, ...text] = docComments(source)[0].text.split('\n');
      const code = source.slice(source.indexOf('*/') + 2).trimStart();
      return {
        slug: name.slice(0, -'.ts'.length),
        title: title.replace(/\.$/, ''),
        text: text.join('\n').trim(),
        code,
        uses: /\{([^}]*)\} from 'foldwise'/.exec(code)?.[1].match(/\w+/g) ?? [],
      };
    })
    .sort((a, b) => a.title.localeCompare(b.title));
}

/** The list of recipes, then each of them. */
export function recipePages(): Page[] {
  const recipes = readRecipes();
  const rows = recipes.map(({ slug, title, uses }) => {
    const collectors = uses.filter((name) => name !== 'collect');
    return `- [${prose(title)}](./${slug}) <small>${collectors.join(', ')}</small>`;
  });
  const list = joinBlocks(
    '# Recipes',
    'Each recipe is a whole program. Copy it, or open it in the playground and change it.',
    rows.join('\n'),
  );
  return [{ path: 'recipes/index', title: 'All recipes', markdown: list }, ...recipes.map(pageOf)];
}

function pageOf({ slug, title, text, code, uses }: Recipe): Page {
  const links = publicExports()
    .filter(({ name }) => uses.includes(name))
    .map((entry) => `[\`${entry.name}\`](${linkToExport(entry)})`);
  const markdown = joinBlocks(
    `# ${prose(title)}`,
    prose(text),
    codeBlock('ts', code),
    `In the reference: ${links.join(', ')}.`,
  );
  return { path: `recipes/${slug}`, title, markdown };
}
