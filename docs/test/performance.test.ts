import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { times } from '../site/components/benchmark-figures.js';
import { csvTimesIn, lossesIn } from '../site/components/benchmark-losses.js';
import benchmark, { type Results } from '../site/components/benchmark.data.js';
import { browserTest, visit } from './browser.js';

const results = benchmark.load();

async function chart(page: Page, selector: string) {
  const names = await page.locator(`${selector} .bench-name`).allTextContents();
  const figures = await page.locator(`${selector} .bench-track`).allTextContents();
  return new Map(names.map((name, index) => [name, figures[index]]));
}

test('a loss is stated with its size, the worst first, and a win is not', () => {
  const seconds = Object.entries({ 'foldwise, one thread': 6, 'foldwise, two': 3, DuckDB: 4 });
  const made = {
    questions: [{ name: 'Q1', foldwise: 0.9, duckdb: 0.3, libraries: { lodash: 5, remeda: 2 } }],
    workloads: [
      { name: 'top', foldwise: 1.2, libraries: { lodash: 0.6 } },
      { name: 'count', foldwise: 1.5, libraries: { remeda: 1.6 } },
      { name: 'sort', foldwise: 1.1, libraries: {} },
    ],
    checks: [
      { name: '100 items, against d3.rollup: a sum', value: 1.4, figures: [] },
      { name: '100 items, against d3.rollup: a mean', value: 0.8, figures: [] },
      {
        name: 'windows, against the loop',
        figures: [
          { name: 'foldwise', value: 80, unit: 'ms' },
          { name: 'the loop', value: 10, unit: 'ms' },
        ],
      },
      {
        topic: 'csv',
        name: '',
        figures: seconds.map(([name, value]) => ({ name, value, unit: 's' })),
      },
    ],
  };
  assert.deepEqual(lossesIn(made as unknown as Results), [
    '**Against DuckDB**, it loses 1 of 1: “Q1” (3.00×).',
    '**Against a hand-written loop**, it loses 4 of 5. ' +
      'The widest gaps are “windows” (8.00×), “count” (1.50×) and “top” (1.20×).',
    '**Against lodash**, it loses 1 of 2: “top” (2.00×).',
    '**Against DuckDB, on the CSV file**, it loses 1 of 2: “foldwise, one thread” (1.50×).',
    '**Against d3.rollup on 100 items**, it loses 1 of 2: “a sum” (1.40×).',
  ]);
});

browserTest('the home page has the speed beside lodash, d3 and DuckDB', async (page) => {
  await visit(page, './');
  const drawn = await chart(page, '.bench-means');
  const { foldwise, lodash, 'd3-array': d3, duckdb } = results.means.questions;
  assert.deepEqual(Object.fromEntries(drawn), {
    'a hand-written loop': times(1),
    foldwise: times(foldwise),
    lodash: times(lodash),
    'd3-array': times(d3),
    DuckDB: times(duckdb),
  });
});

browserTest('the performance page leads with the questions and the CSV file', async (page) => {
  await visit(page, 'guide/performance.html');
  const headings = await page.locator('.vp-doc h2').allTextContents();
  assert.match(headings.join(), /^Ten group-by questions[^,]*,A CSV file[^,]*,Where it loses/);

  assert.deepEqual(
    await page.locator('.bench-questions figcaption').allTextContents(),
    results.questions.map(({ name }) => name),
  );
  const first = await chart(page, '.bench-questions figure:first-child');
  for (const [library, ratio] of Object.entries(results.questions[0].libraries)) {
    assert.equal(first.get(library), times(ratio));
  }
  assert.equal((await chart(page, '.bench-csv')).size, csvTimesIn(results).length);
  assert.deepEqual(
    await page.locator('.bench-losses li').allTextContents(),
    lossesIn(results).map((loss) => loss.replace(/[*`]/g, '')),
  );

  const text = await page.locator('.vp-doc').innerText();
  assert.doesNotMatch(text, /\btargets?\b/i);
});
