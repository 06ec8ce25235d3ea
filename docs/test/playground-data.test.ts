// The playground's charts, and a reader's own file. These also run foldwise/csv in Chromium.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { chartsOf } from '../site/playground/worker/chart.js';
import { browserTest, visit } from './browser.js';
import { cells, lines, press, run, settled, texts } from './playground-page.js';

async function choose(page: Page, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Choose a CSV file');
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
  await page.getByText(`${name} stays in your browser`).waitFor();
  return settled(page);
}

/** The label and the value of each bar. */
async function bars(page: Page) {
  await page.locator('.pg-chart svg').first().waitFor();
  return texts(page, '.pg-chart rect title');
}

test('bins and periods get a chart for each figure', () => {
  assert.deepEqual(chartsOf([{ from: -Infinity, to: 0, result: 2 }]), [
    { field: 'result', labels: ['-Infinity to 0'], heights: [2] },
  ]);
  const labels = ['2024-Q1', '2024-Q2'];
  const results = [
    { n: 1, mean: 4, names: [] },
    { n: 0, mean: undefined, names: [] },
  ];
  const charts = [
    { field: 'n', labels, heights: [1, 0] },
    { field: 'mean', labels, heights: [4, undefined] },
  ];
  assert.deepEqual(chartsOf(labels.map((period, i) => ({ period, result: results[i] }))), charts);
  assert.deepEqual(chartsOf(labels.map((quarter, i) => ({ quarter, ...results[i] }))), charts);
});

test('other rows get no chart, and nor does a period that comes twice', () => {
  const row = { period: '2024', result: 1 };
  for (const rows of [[], [{ shop: 'north', n: 1 }], [row, row], [row, null], Array(2), row]) {
    assert.deepEqual(chartsOf(rows), []);
  }
});

browserTest('the chart library is loaded for the first chart, and no sooner', async (page) => {
  let loads = 0;
  page.on('request', (request) => request.url().includes('BarChart') && loads++);
  await run(page, 'console.log([{ a: 1 }]);');
  assert.equal(loads, 0);

  await run(
    page,
    `import { binning, collect, counting } from 'foldwise';
    console.log(collect([1, 2, 12], binning((n) => n, { width: 5 }, counting())));`,
  );
  assert.deepEqual(await bars(page), ['0 to 5: 2', '5 to 10: 0', '10 to 15: 1']);
  assert.equal((await cells(page)).length, 4);
  assert.equal(loads, 1);
});

browserTest('periods are drawn in order, the empty ones too', async (page) => {
  await run(
    page,
    `import { binningByPeriod, collect, counting } from 'foldwise';
    console.log(collect(['2024-03-09', '2024-01-31'], binningByPeriod((d) => d, 'month', counting())));`,
  );
  assert.deepEqual(await bars(page), ['2024-01: 1', '2024-02: 0', '2024-03: 1']);
});

browserTest("a reader's file gives a report, packed or not, and is never sent", async (page) => {
  await visit(page, 'playground.html');
  await settled(page);
  const sent: string[] = [];
  page.on('request', (request) => {
    if (request.method() !== 'GET' || request.url().includes('?')) sent.push(request.url());
  });
  const text = 'Sales\r\nDay;Amount\r\n13.02.2024;1.200,50\r\n01.01.2024;NA\r\n14.02.2024;2\r\n';
  for (const [name, content] of [
    ['sales.csv', text],
    ['sales.csv.gz', gzipSync(text)],
  ] as const) {
    assert.equal(await choose(page, name, content), 'Finished');
    assert.deepEqual(await cells(page), [
      ['month', 'rows', 'total'],
      ['2024-01', '1', '0'],
      ['2024-02', '2', '1202.5'],
    ]);
    await page.locator('.pg-file pre', { hasText: 'Day;Amount' }).waitFor();
  }
  await press(page, 'Split view');
  await page.getByText('same result as one pass').waitFor();
  assert.deepEqual(sent, []);
});

browserTest('a bad cell, a missing column and a cut-off archive are refused', async (page) => {
  await visit(page, 'playground.html');
  const packed = gzipSync(`day,amount\n${'2024-01-01,1\n'.repeat(20_000)}`);
  for (const [name, content, message] of [
    ['cell.csv', 'day,amount\n2024-01-01,1\n2024-01-02,ten\n', /line 3.*ten/is],
    ['names.csv', 'day,price\n2024-01-01,1\n', /amount.*price|price.*amount/s],
    ['short.csv.gz', packed.subarray(0, -12), /gzip|archive/],
  ] as const) {
    assert.equal(await choose(page, name, content), 'Failed');
    assert.match((await lines(page)).join(), message);
  }
});

browserTest("a file's name, header and cells are shown as text", async (page) => {
  const markup = '<img src=x>';
  await run(
    page,
    `import { csvSchema, parseCsv } from 'foldwise/csv';
    import { file } from './chosen-file.js';
    const schema = csvSchema({ day: 'date', note: 'text', '${markup}': 'integer' });
    console.log([...parseCsv(await file.text(), schema)]);
    console.log([...parseCsv(new Uint8Array(await file.arrayBuffer()), schema)].length);`,
  );
  const text = `day,note,${markup}\n2024-01-01,${markup}é,7`;
  assert.equal(await choose(page, `${markup}.csv`, text), 'Finished');
  assert.deepEqual(await cells(page), [
    ['day', 'note', markup],
    ['2024-01-01', `${markup}é`, '7'],
  ]);
  assert.equal((await lines(page)).at(-1), '1');
  await page.locator('.pg-chart text', { hasText: markup }).waitFor();
  assert.equal(await page.locator('.pg-file pre').textContent(), text);
  assert.equal(await page.locator('.pg img').count(), 0);
});
