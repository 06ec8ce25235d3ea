// The playground's split view and law checker.

import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { browserTest, visit } from './browser.js';
import { lines, press, run, settled, texts } from './playground-page.js';

/** Opens the tutorial's sample for the split view that is the first to hold `text`. */
async function openTutorialSample(page: Page, text: RegExp) {
  await visit(page, 'guide/custom-collector.html');
  await page.locator('.sample', { hasText: text }).locator('a[href*="view=split"]').first().click();
  await press(page, 'Run');
  assert.equal(await settled(page), 'Finished');
}

browserTest('the split view marks the merge at which a wrong combiner fails', async (page) => {
  await openTutorialSample(page, /const largestJump/);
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
  await openTutorialSample(page, /const largestJump.*\bfirst\b/s);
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
    await page.getByLabel('Example').selectOption('Several results in one pass');
    await press(page, 'Split view');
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

browserTest(
  'a result that the checker cannot see into is not called a broken law',
  async (page) => {
    // Its state is hidden too. The checker would otherwise compare that.
    const code = `import * as f from 'foldwise';
    f.collect([1, 2], f.Collector.of({
      supplier: () => () => 0,
      accumulator: (total, n) => () => total() + n,
      combiner: (left, right) => () => left() + right(),
    }));`;
    await run(page, code, 'laws');
    await page.getByText('The laws could not be tested.').waitFor();
  },
);

browserTest('saved texts are compared by the results that they open to', async (page) => {
  const start = `import { collect, median } from 'foldwise';
    import { merging, saving } from 'foldwise/saved';
    const save = saving('a', median());`;
  for (const code of [
    'collect([9, 1, 2], save);',
    "collect([save([9]), save([1]), save([2])], merging('a', save));",
  ]) {
    await run(page, start + code, 'split');
    assert.deepEqual(await texts(page, '.split-result pre'), ['2']);
    await press(page, 'Law checker');
    await page.getByText('No law is broken').waitFor();
  }
});
