// The modules that any sample may import, and that the playground has too.

import { DOCS, readText, RECIPES } from '../paths.js';
import { CHOSEN_FILE_PATH, DATA_SET_PATH } from '../playground/protocol.js';
import type { SampleFile } from './sample.js';

/** By the path that a sample imports them from. */
export const PROVIDED = {
  [DATA_SET_PATH]: { name: 'data/weather.ts', code: readText(RECIPES, 'data/weather.ts') },
  [CHOSEN_FILE_PATH]: {
    name: 'chosen-file.ts',
    code: readText(DOCS, 'site/playground/chosen-file.ts'),
  },
} satisfies Record<string, SampleFile>;

/** Also from a folder below, through `../`. */
export function imports(code: string, path: string): boolean {
  return code.includes(`${path}'`);
}

/** The files beside a sample, and the provided modules that it or one of them imports. */
export function withProvided(beside: readonly SampleFile[], sample: SampleFile): SampleFile[] {
  const needed = Object.entries(PROVIDED)
    .filter(([path]) => [sample, ...beside].some(({ code }) => imports(code, path)))
    .map(([, file]) => file);
  return [...needed, ...beside];
}
