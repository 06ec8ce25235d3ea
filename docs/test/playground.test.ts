import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { readRecipes } from '../site/pages/recipes.js';
import { toFragment } from '../site/playground/link.js';
import type { View } from '../site/playground/protocol.js';
import { claimsOf, sameText, sameValue } from '../site/samples/claims.js';
import { browserTest, visit } from './browser.js';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
const lines = (page: Page) => texts(page, '.pg-line');
const editorText = async (page: Page) => (await texts(page, '.cm-line')).join('\n');

/** Waits for the run under way, and gives its status. */
async function settled(page: Page) {
  return page.locator('.pg-status', { hasText: /Finished|Failed|Stopped/ }).textContent();
}

async function run(page: Page, code: string, view?: View) {
  await page.goto('about:blank');
  await visit(page, `playground.html${toFragment(code, view)}`);
  await press(page, 'Run');
  return settled(page);
}

async function openTutorialSample(page: Page, index: number) {
  await visit(page, 'guide/custom-collector.html');
  await page.getByRole('link', { name: 'Open in the playground' }).nth(index).click();
  await press(page, 'Run');
  assert.equal(await settled(page), 'Finished');
}

browserTest(
  'each recipe opens with one click, prints what it shows, splits and is lawful',
  async (page) => {
    const recipes = readRecipes();
    assert.ok(recipes.length >= 17);
    for (const { slug, code } of recipes) {
      await visit(page, `recipes/${slug}.html`);
      await page.getByRole('link', { name: 'Open in the playground' }).click();
      await press(page, 'Run');
      assert.equal(await settled(page), 'Finished', slug);
      const printed = await lines(page);
      for (const { shown } of claimsOf(code)) {
        const matches = (line: string) => sameValue(shown, line) || sameText(shown, `'${line}'`);
        assert.ok(printed.some(matches), `${slug}: ${shown} is not in ${printed}`);
      }
      await press(page, 'Split view');
      await settled(page);
      assert.match((await texts(page, '.pg-results')).join(), /same result as one pass/, slug);
      await press(page, 'Law checker');
      await settled(page);
      assert.match((await texts(page, '.pg-results')).join(), /No law is broken/, slug);
    }
  },
);

browserTest(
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
    page.on('worker', () => workers++);
    await visit(page, link);
    await press(page, 'Split view');
    await press(page, 'Output');
    assert.equal(await editorText(page), code);
    await page.getByText('Press Run to see').waitFor();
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

browserTest('the split view marks the merge at which a wrong combiner fails', async (page) => {
  await openTutorialSample(page, 0);
  assert.deepEqual(await texts(page, '.split-part > pre'), [
    '{ last: 14, jump: 2 }',
    '{ last: 20, jump: 1 }',
    '{ last: 19, jump: 3 }',
  ]);
  assert.deepEqual(await texts(page, '.split-merge.is-wrong h4'), ['combine items 1–4']);
  assert.deepEqual(await texts(page, '.split-merge dd'), ['2', '7']);

  await page.getByLabel('Merge', { exact: false }).first().selectOption('right');
  await settled(page);
  assert.deepEqual(await texts(page, '.split-merge.is-wrong h4'), ['combine items 1–6']);

  // With no cut at the largest jump, the same combiner gets away with it.
  await press(page, 'Cut after item 2');
  await page.getByText('same result as one pass').waitFor();
  assert.equal(await page.locator('.split-part').count(), 2);

  await press(page, 'Law checker');
  await page.getByText('A law is broken.').waitFor();
  assert.match((await lines(page)).join(), /\[\d+\] \| \[\d+\]/);
});

browserTest('the repaired combiner passes with a cut after every item', async (page) => {
  await openTutorialSample(page, 3);
  await page.getByLabel('Parts').first().selectOption('6');
  await settled(page);
  assert.equal(await page.locator('.split-merge').count(), 5);
  assert.equal(await page.locator('.is-wrong').count(), 0);
  assert.deepEqual(await texts(page, '.split-result pre'), ['7']);
});

browserTest(
  'a long state is drawn as its result so far, until the reader asks for it',
  async (page) => {
    await visit(page, 'playground.html');
    await press(page, 'Split view');
    await press(page, 'Run');
    await settled(page);
    assert.match((await texts(page, '.split-part > pre'))[0], /^Map \{\s+'Himalaya' =>/);
    await page.getByLabel('Show').selectOption('state');
    await settled(page);
    assert.doesNotMatch((await texts(page, '.split-part > pre'))[0], /highest/);
  },
);

browserTest('the split view copes with whatever was collected', async (page) => {
  const sum = 'supplier: () => 0, accumulator: (a, b) => a + b';
  for (const [code, message] of [
    ['1;', /the code made none/],
    ['f.collect([], f.counting());', /no items/],
    [`f.collect([1, 2], f.Collector.of({ ${sum} }));`, /SEQUENTIAL/],
    [`f.collect([1, 2], f.Collector.of({ ${sum}, combiner() {} }));`, /throws TypeError.*return/],
    [
      `f.collect([0.1, 0.2, 0.3], f.Collector.of({ ${sum}, combiner: (a, b) => a + b }));`,
      /same result/,
    ],
    ['f.collect((function* () { for (;;) yield 1; })(), f.head(50));', /The first 40 items/],
    ['f.collect([1], f.counting()); f.collect([7], f.toArray());', /run 1: 1run 2: \[7\]/],
  ] as const) {
    assert.equal(await run(page, `import * as f from 'foldwise'; ${code}`, 'split'), 'Finished');
    assert.match((await texts(page, '.pg-results')).join(), message);
  }
  await page.getByLabel('Follow').selectOption('1');
  await settled(page);
  assert.deepEqual(await texts(page, '.split-result pre'), ['[7]']);
});

browserTest('a difference in the last digits is put down to rounding', async (page) => {
  const sum = 'supplier: () => 0, accumulator: (a, b) => a + b, combiner: (a, b) => a + b';
  const code = `import * as f from 'foldwise'; f.collect([0.1, 0.2, 0.3], f.Collector.of({ ${sum} }));`;
  await run(page, code, 'split');
  await page.getByLabel('Merge').first().selectOption('right');
  await page.getByText('by rounding only').waitFor();
  await press(page, 'Law checker');
  await page.getByText('apart from rounding').waitFor();
});
