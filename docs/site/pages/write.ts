import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { DOCS } from '../paths.js';
import type { Page } from './page.js';

/** Makes these pages the whole content of a folder, and returns their entries for the sidebar. */
export function writePages(folder: string, pages: readonly Page[]): DefaultTheme.SidebarItem[] {
  rmSync(join(DOCS, folder), { recursive: true, force: true });
  mkdirSync(join(DOCS, folder));
  return pages.map(({ path, title, markdown }) => {
    writeFileSync(join(DOCS, `${path}.md`), markdown);
    return { text: title, link: `/${path.replace(/index$/, '')}` };
  });
}
