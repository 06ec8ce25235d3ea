// Works the playground as a reader does.

import type { Page } from 'playwright-core';
import { toFragment } from '../site/playground/link.js';
import type { View } from '../site/playground/protocol.js';
import { visit } from './browser.js';

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();
export const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
export const lines = (page: Page) => texts(page, '.pg-line');

export async function cells(page: Page) {
  const rows = await page.locator('.pg-table tr').all();
  return Promise.all(rows.map((row) => row.locator('th, td').allTextContents()));
}

/** Waits for the run under way, and gives its status. */
export async function settled(page: Page) {
  return page.locator('.pg-status', { hasText: /Finished|Failed|Stopped/ }).textContent();
}

/** Follows a link to some code. The page is loaded only once, since TypeScript is slow to start. */
export async function open(page: Page, code: string, view?: View) {
  const fragment = toFragment(code, view);
  if (!page.url().includes('playground')) return visit(page, `playground.html${fragment}`);
  await page.evaluate((hash) => {
    location.hash = hash;
    return new Promise((resolve) => addEventListener('hashchange', () => resolve(undefined)));
  }, fragment);
}

export async function run(page: Page, code: string, view?: View) {
  await open(page, code, view);
  await press(page, 'Run');
  return settled(page);
}
