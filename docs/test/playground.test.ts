import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { days } from '../../packages/examples/src/recipes/data/weather.js';
import { readRecipes } from '../site/pages/recipes.js';
import { toFragment } from '../site/playground/link.js';
import { MODULES } from '../site/playground/protocol.js';
import { playgroundCode } from '../site/playground/runnable.js';
import { claimsOf, sameText, sameValue } from '../site/samples/claims.js';
import { browserTest, browserTestWithTypes, visit } from './browser.js';
import { cells, lines, open, press, run, settled, texts } from './playground-page.js';

const editorText = async (page: Page) => (await texts(page, '.cm-line')).join('\n');

/** Waits until the code in the editor has been checked, and gives its type errors. */
async function typeErrors(page: Page) {
  await page.locator('.pg-types', { hasText: 'type error' }).waitFor();
  return texts(page, '.pg-errors li');
}

browserTestWithTypes('it opens on a table of real data, already run', async (page) => {
  await visit(page, 'playground.html');
  assert.equal(await settled(page), 'Finished');
  const [head, first, ...others] = await cells(page);
  const year = days.filter(({ city, date }) => city === 'Seattle' && date < '2013');
  assert.deepEqual(head, ['city', 'year', 'hottest', 'sunnyDays', 'rainMm']);
  assert.deepEqual(first.slice(0, 4), [
    'Seattle',
    '2012',
    `${Math.max(...year.map((day) => day.high))}`,
    `${year.filter((day) => day.weather === 'sun').length}`,
  ]);
  assert.equal(others.length, 7);
  assert.match(await editorText(page), /NOAA/);
  assert.deepEqual(await typeErrors(page), []);

  await page.reload();
  assert.equal(await settled(page), 'Finished');
});

browserTestWithTypes('misspelt fields are type errors, until they are mended', async (page) => {
  const code = `import { collect, groupingBy, summing } from 'foldwise';
const sales = [{ shop: 'a', amount: 1 }];
const totals = collect(sales, groupingBy((s) => s.shpo,
  summing((s) => s.amont)));
console.log(totals);`;
  await run(page, code);
  const [key, value, ...others] = await typeErrors(page);
  assert.match(key, /^Line 3: Property 'shpo' does not exist/);
  assert.match(value, /^Line 4: Property 'amont' does not exist.*Did you mean 'amount'/);
  assert.deepEqual(others, []);
  await page.getByText('This code has type errors').waitFor();
  await page.locator('.cm-lintRange-error', { hasText: 'shpo' }).waitFor();

  await page.getByRole('button', { name: /^Line 3/ }).click();
  await page.keyboard.insertText('shop');
  assert.equal((await typeErrors(page)).length, 1);
  await page.getByRole('option', { name: 'shop' }).waitFor();
  // Unlike a locator's click, this leaves the page no pause before the keys come.
  const { x, y } = (await page.getByRole('button', { name: /^Line 4/ }).boundingBox())!;
  await page.mouse.click(x + 5, y + 5);
  await page.keyboard.type('am');
  await page.getByRole('option', { name: 'amount' }).click();
  assert.deepEqual(await typeErrors(page), []);

  await page.locator('.tok-definition', { hasText: 'totals' }).hover();
  await page.locator('.pg-hover', { hasText: 'const totals: Map<string, number>' }).waitFor();
  await page.locator('.tok-variableName', { hasText: 'summing' }).last().hover();
  await page.locator('.pg-hover p', { hasText: /^Adds up a number/ }).waitFor();
});

browserTestWithTypes('every module can be imported, with its types', async (page) => {
  const imports = MODULES.map((path, i) => `import * as m${i} from '${path}'; m${i}.nothing;`);
  await open(page, imports.join('\n'));
  const errors = await typeErrors(page);
  assert.equal(errors.filter((text) => text.includes("'nothing' does not")).length, MODULES.length);

  await run(
    page,
    `import { collect, median } from 'foldwise';
    import { merging, saving } from 'foldwise/saved';
    const texts = [[1, 2], [9]].map((day) => collect(day, saving('a', median())));
    console.log(collect(texts, merging('a', median<number>())));`,
  );
  assert.deepEqual(await lines(page), ['2']);
  assert.deepEqual(await typeErrors(page), []);
});

browserTest('only rows are drawn as a table, and a long one is cut short', async (page) => {
  await run(page, "console.log('Rows', [{ a: 1, '<b>': '<b>' }, { a: '1', c: [null] }]);");
  assert.deepEqual(await cells(page), [
    ['a', '<b>', 'c'],
    ['1', '<b>', ''],
    ["'1'", '', '[null]'],
  ]);
  assert.deepEqual(await texts(page, '.pg-table caption, .pg-table b'), ['Rows']);

  await run(
    page,
    'for (const a of [[], [{}], [{ a: 1 }, 2], [[1]], [new Date()], Array(2)]) console.log(a);',
  );
  assert.equal((await lines(page)).length, 6);
  assert.deepEqual(await cells(page), []);

  await run(page, "import { days } from './data/weather.js'; console.table(days);");
  await page.getByText('The first 100 of 2922 rows').waitFor();
});

browserTest('a recipe opens with one click', async (page) => {
  await visit(page, 'recipes/most-frequent.html');
  await page.getByRole('link', { name: 'Open in the playground' }).click();
  await press(page, 'Run');
  await settled(page);
  assert.equal((await lines(page))[0], "Map { 'a' => 3, 'b' => 2, 'c' => 1 }");
});

browserTestWithTypes(
  'each recipe has no type error, prints what it shows, splits and is lawful',
  async (page) => {
    const recipes = readRecipes().filter(({ code }) => playgroundCode(code));
    assert.ok(recipes.length >= 17);
    await visit(page, 'playground.html');
    for (const { slug, title, code, uses } of recipes) {
      await page.getByLabel('Example').selectOption(title);
      assert.equal(await settled(page), 'Finished', slug);
      const printed = (await lines(page)).map((line) => line.replace(/\s+/g, ' '));
      for (const { shown } of claimsOf(code)) {
        const matches = (line: string) => sameValue(shown, line) || sameText(shown, `'${line}'`);
        const isAmong = printed.join(' ').includes(shown.replace(/\s+/g, ' '));
        assert.ok(isAmong || printed.some(matches), `${slug}: ${shown} is not in ${printed}`);
      }
      await press(page, 'Split view');
      await settled(page);
      const split = (await texts(page, '.pg-results')).join();
      const hasRun = uses.some((name) => /^(collect|collectAsync|accumulate)$/.test(name));
      const isSequential = uses.includes('gathering') && split.includes('SEQUENTIAL');
      if (hasRun && !isSequential) {
        assert.match(split, /same result as one pass/, slug);
        await press(page, 'Law checker');
        await settled(page);
        assert.match((await texts(page, '.pg-results')).join(), /No law is broken/, slug);
      }
      assert.deepEqual(await typeErrors(page), [], slug);
    }
  },
);

browserTestWithTypes(
  'typed code runs on Ctrl+Enter, and its link restores it without running it',
  async (page) => {
    const code = 'const n: number = 6 * 7; console.log(n, "é & #");';
    await visit(page, 'playground.html');
    await page.getByRole('textbox').fill(code);
    await page.keyboard.press('Control+Enter');
    await settled(page);
    assert.deepEqual(await lines(page), ['42 é & #']);

    await press(page, 'Copy link');
    await page.getByText('Link copied.').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    let workers = 0;
    page.on('worker', (worker) => worker.url().includes('/service') || workers++);
    await visit(page, link);
    await press(page, 'Split view');
    await press(page, 'Output');
    assert.equal(await editorText(page), code);
    await page.getByText('Press Run to see').waitFor();
    assert.deepEqual(await typeErrors(page), []);
    assert.equal(workers, 0);
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

browserTest('a link followed after a run is not run by a change of view', async (page) => {
  await run(page, 'console.log(1)');
  await page.evaluate((fragment) => (location.hash = fragment), toFragment('console.log(2)'));
  await page.getByText('Press Run to see').waitFor();
  await press(page, 'Law checker');
  await page.getByText('Press Run to try').waitFor();
});

browserTest('a link is followed even if the address is saved just after it', async (page) => {
  await run(page, 'console.log(1)');
  await page.evaluate((fragment) => {
    const saved = location.href;
    location.hash = fragment;
    history.replaceState(history.state, '', saved);
  }, toFragment('console.log(2)'));
  await page.getByText('Press Run to see').waitFor();
  assert.equal(await editorText(page), 'console.log(2)');
});

browserTest('a link that was cut short says so', async (page) => {
  await visit(
    page,
    `playground.html${toFragment('console.log("a long enough text")').slice(0, -9)}`,
  );
  await page.getByText('That link is incomplete').waitFor();
});

browserTest('values are shown as text, and never as markup', async (page) => {
  const markup = '<img src=x onerror=alert(1)>';
  await run(
    page,
    `import { collect, countingBy } from 'foldwise';
    console.log('${markup}', collect(['${markup}', 2n], countingBy()));`,
  );
  assert.deepEqual(await lines(page), [`${markup} Map { '${markup}' => 1, 2n => 1 }`]);
  await press(page, 'Split view');
  await settled(page);
  assert.deepEqual(await texts(page, '.split-items code'), [`'${markup}'`, '2n']);
  assert.equal(await page.locator('.pg img').count(), 0);
});

browserTest('an error is shown with its line, after the output before it', async (page) => {
  const status = await run(
    page,
    "import { head } from 'foldwise';\nconsole.log('first');\nhead(-1);",
  );
  assert.equal(status, 'Failed');
  const [first, error] = await lines(page);
  assert.equal(first, 'first');
  assert.match(error, /^RangeError: head: .* -1 \(line 3\)$/);

  for (const [code, message] of [
    ['\nconst = 1;', /^SyntaxError: .*\(2:7\)/],
    ["import { top } from 'foldwise'; top();", /'foldwise' has no export named 'top'/],
    ["import 'node:fs';", /cannot import 'node:fs'/],
    ['throw null;', /Thrown: null/],
    ["setTimeout(() => { throw new Error('late'); });", /Error: late/],
    ["Promise.reject(new Error('unheard'));", /Error: unheard/],
  ] as const) {
    await run(page, code);
    await page.locator('.is-error', { hasText: message }).waitFor();
  }
});

browserTest(
  'an endless loop is stopped, its output is capped, and the next run works',
  async (page) => {
    assert.equal(await run(page, 'for (let i = 0; ; i++) console.log(i);'), 'Stopped');
    const printed = await lines(page);
    assert.equal(printed.length, 502);
    assert.match(printed[501], /Stopped after 5 seconds/);

    await page.getByRole('textbox').fill('console.log("alive")');
    await press(page, 'Run');
    assert.equal(await settled(page), 'Finished');
    assert.deepEqual(await lines(page), ['alive']);
  },
);
