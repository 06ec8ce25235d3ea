import { readFileSync, writeFileSync } from 'node:fs';
import type { Results } from '../results.js';
import { SECTIONS } from './sections.js';

/** The files that hold figures, from the root of the repository. */
export const PAGES = ['README.md', 'docs/index.md', 'docs/guide/performance.md'];

const MARKED = /(<!-- benchmark:(\w+) -->).*?(<!-- \/benchmark:\2 -->)/gs;

export async function writePages(results: Results): Promise<void> {
  for (const page of PAGES) {
    writeFileSync(page, await withFigures(readFileSync(page, 'utf8'), results));
  }
}

/** Rewrites what stands between each `<!-- benchmark:name -->` and its `<!-- /benchmark:name -->`. */
export async function withFigures(page: string, results: Results): Promise<string> {
  // Loaded only now, so that it is not in the heap while anything is timed.
  const { format } = await import('prettier');
  const sections = new Map<string, string>();
  for (const [, , name] of page.matchAll(MARKED)) {
    if (!Object.hasOwn(SECTIONS, name)) throw new Error(`The benchmark has no section ${name}`);
    sections.set(name, await format(SECTIONS[name](results), { parser: 'markdown' }));
  }
  return page.replace(
    MARKED,
    (_, open, name, close) => `${open}\n\n${sections.get(name)}\n${close}`,
  );
}
