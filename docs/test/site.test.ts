import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { MOVED_PAGES } from '../site/addresses/moved.js';
import { browserTest, BUILT, visit } from './browser.js';

/** A page that has moved is left as soon as it loads. addresses.test.ts follows each of those. */
const PAGES = readdirSync(BUILT, { recursive: true, encoding: 'utf8' }).filter(
  (name) => name.endsWith('.html') && name !== '404.html' && !(name.slice(0, -5) in MOVED_PAGES),
);

const PHONE = { viewport: { width: 375, height: 700 } };

browserTest(
  'every page loads cleanly, and fits the width of a phone',
  async (page) => {
    assert.ok(PAGES.length > 40);
    for (const path of PAGES) {
      await visit(page, path);
      await page.waitForSelector('h1', { state: 'attached' });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375, path);
    }
  },
  PHONE,
);

browserTest('search finds an export, a recipe and a Java name', async (page) => {
  await visit(page, './');
  for (const [query, address] of [
    ['limitedPerKey', 'reference/position.html#limitedperkey'],
    ['missing numbers', 'recipes/missing-numbers.html'],
    ['toConcurrentMap', 'guide/from-java.html'],
  ] as const) {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill(query);
    await page.locator(`.VPLocalSearchBox li:first-child a[href*="${address}"]`).click();
    await page.waitForURL((url) => url.href.includes(address));
  }
});

browserTest(
  'a hover shows the inferred type, also in a sample that continues another',
  async (page) => {
    await visit(page, 'guide/getting-started.html');
    for (const [name, type] of [
      ['spent', /const spent: Map<string, number>/],
      ['summary', /count: number;\s+largest: \{\s+customer: string/],
    ] as const) {
      await page
        .locator('[data-type]', { hasText: new RegExp(`^${name}$`) })
        .last()
        .hover();
      await page.locator('.type-hover', { hasText: type }).waitFor();
      await page.mouse.move(0, 0);
    }
  },
);

browserTest(
  "the home page's examples need no scrolling on a phone",
  async (page) => {
    await visit(page, './');
    const blocks = page.locator('.sample pre');
    assert.match(
      (await blocks.allInnerTexts()).join(),
      /npm install .*groupingToRows.*teeing.*checkCollector.*readCsv/s,
    );
    const tooWide = await blocks.evaluateAll((all) =>
      all.filter((pre) => pre.scrollWidth > pre.clientWidth).map((pre) => pre.textContent),
    );
    assert.deepEqual(tooWide, []);
  },
  PHONE,
);

browserTest("the home page's split view is live, and loads no worker", async (page) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await visit(page, './');
  await page.waitForLoadState('networkidle');
  const view = page.locator('.live-split');
  await view.getByRole('button', { name: 'Cut after item 4' }).click();
  assert.deepEqual(await view.locator('.split-part > pre').allTextContents(), [
    '[4, 2]',
    '[9, 7]',
    '[10, 4]',
  ]);
  assert.equal(await view.locator('.split-result pre').textContent(), '[10, 9]');

  await view.getByLabel('Collector').selectOption('a mistake: averaging the averages');
  await view.getByText('a different result from one pass').waitFor();
  assert.deepEqual(
    fetched.filter((url) => /service|Playground/.test(url)),
    [],
  );
  assert.deepEqual(page.workers(), []);
});

browserTest('the catalogue links each collector to its reference', async (page) => {
  await visit(page, 'guide/catalogue.html');
  await page.getByRole('link', { name: 'head(n)' }).click();
  await page.waitForURL(/reference\/position.html#head$/);
});
