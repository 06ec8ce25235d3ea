// Saved texts go between Node and Chromium.

import assert from 'node:assert/strict';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as main from 'foldwise';
import * as saved from 'foldwise/saved';
import { DOCS } from '../site/paths.js';
import { browserTest } from './browser.js';

const api = { ...main, ...saved };

/** It runs on both sides, and so is given as source. The sketches get too many items to be exact. */
const PROGRAM = `(f) => {
  const report = f.groupingBy(
    (n) => new Date(n % 2),
    f.teeing({
      users: f.approxDistinctCount((n) => ['user é😀', n]),
      tail: f.approxQuantiles([0.5, 0.99], (n) => n / 7),
      some: f.samplingBy(3, (n) => BigInt(n)),
      total: f.summing((n) => n / 10),
      odd: f.mapping((n) => [-0, NaN, undefined, '\\ud800', 2n ** 70n][n % 5], f.toSet()),
    }),
  );
  const numbers = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
  return {
    save: (from, to) => f.collect(numbers(from, to), f.saving('numbers/1', report)),
    merge: (texts) => f.collect(texts, f.merging('numbers/1', report)),
    collect: (from, to) => f.collect(numbers(from, to), report),
  };
}`;

browserTest('a text saved in Node opens in Chromium, and the other way round', async (page) => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: "export * from 'foldwise'; export * from 'foldwise/saved';",
      resolveDir: DOCS,
    },
    bundle: true,
    platform: 'browser',
    globalName: 'foldwise',
    write: false,
  });
  await page.addScriptTag({
    content: `${outputFiles[0].text}; var program = (${PROGRAM})(foldwise)`,
  });
  const node = runInThisContext(PROGRAM)(api);
  const whole = node.collect(0, 12_000);
  const first = node.save(0, 6000);

  // Playwright carries neither a Map nor a Set.
  const merged = await page.evaluate(`
    Array.from(
      program.merge([${JSON.stringify(first)}, program.save(6000, 12000)]),
      ([day, { odd, ...rest }]) => [day, { ...rest, odd: [...odd] }],
    )
  `);
  assert.deepEqual(
    merged,
    [...whole].map(([day, { odd, ...rest }]) => [day, { ...rest, odd: [...odd] }]),
  );

  const second = await page.evaluate<string>('program.save(6000, 12000)');
  assert.equal(second, node.save(6000, 12_000));
  assert.deepEqual([...node.merge([first, second])], [...whole]);
});
