import assert from 'node:assert/strict';
import { test } from 'node:test';
import { forwardsOf, RELEASED } from '../site/addresses/forwards.js';
import { MOVED_PAGES } from '../site/addresses/moved.js';
import { readText } from '../site/paths.js';
import { BASE, browserTest, BUILT } from './browser.js';

function exists(address: string) {
  const [page, anchor] = address.split('#');
  const html = readText(BUILT, `${page}.html`);
  return anchor === undefined || html.includes(` id="${anchor}"`);
}

test('every released address is still there, or is forwarded to one that is', () => {
  const lost = Object.entries(RELEASED).flatMap(([page, anchors]) => {
    assert.ok(exists(page));
    const forwards = forwardsOf(page);
    return anchors
      .filter((anchor) => {
        const target = forwards[anchor] ?? (anchor === 'family' && forwards['*']);
        const address = target || `#${anchor}`;
        return !exists(address.startsWith('#') ? page + address : address);
      })
      .map((anchor) => `${page}#${anchor}`);
  });
  assert.deepEqual(lost, [], `Forward these in moved.ts: ${lost.join(' ')}`);
});

browserTest('an old address takes the reader to the new one, and Back works', async (page) => {
  for (const [old, now] of [
    ['reference/bounded-heap.html#maxby', 'reference/ranking.html#maxby'],
    ['reference/limited-match.html#type-limitoptions', 'reference/position.html#type-limitoptions'],
    ['reference/adapters.html#sorting', 'reference/orders.html#sorting'],
    ['guide/catalogue.html#numbers', 'guide/catalogue.html#count-sum-and-average'],
    ...Object.entries(MOVED_PAGES).map(([path, to]) => [`${path}.html`, `reference/${to}.html`]),
  ]) {
    await page.goto('about:blank');
    await page.goto(old, { waitUntil: 'commit' });
    await page.waitForURL((url) => url.pathname + url.hash === BASE + now);
    const anchor = now.split('#')[1] ?? 'family';
    await page.waitForFunction((id) => {
      const top = document.getElementById(id)?.getBoundingClientRect().top ?? -1;
      return top >= 0 && top < innerHeight;
    }, anchor);
  }
  await page.goBack();
  assert.equal(page.url(), 'about:blank');
});
