import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText, RECIPES } from '../paths.js';
import type { SampleFile } from './sample.js';

/** The text files that a recipe keeps in a folder of its own name. */
export function filesOfRecipe(slug: string): SampleFile[] {
  const folder = join(RECIPES, slug);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => !name.includes('.test.'))
    .map((name) => ({ name: `${slug}/${name}`, code: readText(folder, name) }));
}
