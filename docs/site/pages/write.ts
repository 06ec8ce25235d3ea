import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { DOCS } from '../paths.js';
import { byGroup, type Page } from './page.js';

/** Makes these pages the whole content of the folders that they are in. */
export function writePages(pages: readonly Page[]): void {
  for (const folder of new Set(pages.map(({ path }) => join(DOCS, path, '..')))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
  }
  for (const { path, markdown } of pages) writeFileSync(join(DOCS, `${path}.md`), markdown);
}

/** Pages with no group of their own come under `heading`. */
export function sidebarOf(heading: string, pages: Page[]): DefaultTheme.SidebarItem[] {
  return [...byGroup(pages)].map(([group, members]) => ({
    text: group ?? heading,
    items: members.map(({ path, title }) => ({
      text: title,
      link: `/${path.replace(/index$/, '')}`,
    })),
  }));
}
