import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { loaders, require } from './loaders.js';

// Enough items for generated code, where V8 allows it.
const numbers = Array.from({ length: 100_000 }, (_, i) => i);
const halves = [numbers.slice(0, 50_001), numbers.slice(50_001)];

const byParity = ({ counting, greatest, groupingBy, summing, teeing }) =>
  groupingBy((n) => n % 2, teeing({ count: counting(), sum: summing(), top: greatest(2) }));

const expected = new Map([
  [0, { count: 50_000, sum: 49_999 * 50_000, top: [99_998, 99_996] }],
  [1, { count: 50_000, sum: 50_000 * 50_000, top: [99_999, 99_997] }],
]);

for (const [way, load] of loaders) {
  test(`${way}: every runner runs a composed collector`, async () => {
    const foldwise = await load('foldwise');
    const collector = byParity(foldwise);
    assert.deepEqual(foldwise.collect(numbers, collector), expected);
    assert.deepEqual(foldwise.stream(numbers).collect(collector), expected);
    assert.deepEqual(await foldwise.collectAsync(Readable.from(numbers), collector), expected);
    assert.deepEqual(await foldwise.collectPartitions(halves, collector), expected);
  });

  test(`${way}: saved summaries merge to the result of one pass`, async () => {
    const foldwise = await load('foldwise');
    const { merging, saving } = await load('foldwise/saved');
    const collector = byParity(foldwise);
    const texts = halves.map((half) => foldwise.collect(half, saving('parity/1', collector)));
    assert.deepEqual(foldwise.collect(texts, merging('parity/1', collector)), expected);
  });

  test(`${way}: a stack trace points into the TypeScript source`, async () => {
    const { collect } = await load('foldwise');
    assert.throws(() => collect([], 42), { stack: /runners[\\/]collect\.ts:\d+/ });
  });
}

test('collectors and orders from require work with those from import', async () => {
  const { collect, least } = await import('foldwise');
  const required = require('foldwise');
  assert.deepEqual(collect(numbers, byParity(required)), expected);
  assert.deepEqual(collect([1, null, 2], least(3, required.descending())), [2, 1, null]);
});
