// Keeps the released addresses working. Each page is told where its old anchors lead.

import { joinBlocks, type Page, UNSEARCHED } from '../pages/page.js';
import { exportLinks } from '../pages/places.js';
import { TOPICS } from '../pages/topics.js';
import { DOCS, readText } from '../paths.js';
import type { Forwards } from './follow.js';
import { MOVED_HEADINGS, MOVED_PAGES } from './moved.js';

/** Every released page, with its anchors. A release adds to it, and nothing is ever taken out. */
export const RELEASED = JSON.parse(readText(DOCS, 'site/addresses/released.json')) as Readonly<
  Record<string, readonly string[]>
>;

/** `page` is a path from the site's root, with no extension. */
export function forwardsOf(page: string): Forwards {
  const forwards = { ...MOVED_HEADINGS[page] };
  if (page in MOVED_PAGES) forwards['*'] = `/reference/${MOVED_PAGES[page]}`;
  for (const link of page.startsWith('reference/') ? exportLinks().values() : []) {
    const [path, anchor] = link.split('#');
    if (path !== `/${page}` && RELEASED[page]?.includes(anchor)) forwards[anchor] = link;
  }
  return forwards;
}

/** What is left at the address of each page that is gone, for a reader with no scripts. */
export function movedPages(): Page[] {
  return Object.entries(MOVED_PAGES).map(([path, topic]) => ({
    path,
    title: 'Moved',
    markdown: joinBlocks(
      UNSEARCHED,
      '# This page has moved',
      `See [${TOPICS[topic].title}](./${topic}), or [all functions](./).`,
    ),
  }));
}
