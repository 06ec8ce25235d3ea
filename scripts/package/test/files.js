import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { loaders } from './loaders.js';

const text = `shop,amount\n${'north,1.5\nsouth,NA\n'.repeat(5000)}`;
writeFileSync('sales.csv', text);

for (const [way, load] of loaders) {
  test(`${way}: text, a gzipped stream, a file and its ranges give the same report`, async () => {
    const { collect, collectAsync, groupingToObject, summing } = await load('foldwise');
    const { csvSchema, parseCsv, streamCsv } = await load('foldwise/csv');
    const { readCsv, splitCsv } = await load('foldwise/files');
    const sales = csvSchema({ shop: 'text', amount: 'number?' });
    const report = groupingToObject(
      (sale) => sale.shop,
      summing((sale) => sale.amount),
    );
    const ranges = await splitCsv('sales.csv', sales, 3);
    const results = [
      collect(parseCsv(text, sales), report),
      await collectAsync(streamCsv([gzipSync(text)], sales), report),
      collect(readCsv('sales.csv', sales), report),
      collect(
        ranges.flatMap((range) => [...readCsv(range, sales)]),
        report,
      ),
    ];
    for (const result of results) assert.deepEqual({ ...result }, { north: 7500, south: 0 });
  });
}
