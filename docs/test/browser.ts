// Serves the built site under a sub-path, and opens it in Chromium.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { DOCS } from '../site/paths.js';

/** As in the `test` script, which builds the site. */
export const BASE = '/sub/path/';
export const BUILT = join(DOCS, '.vitepress/dist');

/** For each step. A busy machine takes most of a minute to start TypeScript in the browser. */
const PATIENCE_MS = 120_000;

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
];

const files = sirv(BUILT, { dev: true });
const server = createServer((request, response) => {
  if (!request.url?.startsWith(BASE)) return void response.writeHead(404).end();
  request.url = request.url.slice(BASE.length - 1);
  files(request, response);
});
let browser: Browser | undefined;

before(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

after(async () => {
  await browser?.close();
  server.close();
});

type Body = (page: Page) => Promise<void>;

/** A test in which the playground checks no types, since TypeScript takes seconds to start. */
export function browserTest(name: string, body: Body, options?: BrowserContextOptions): void {
  const withoutTypes: Body = async (page) => {
    await page
      .context()
      .route('**/service-*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await body(page);
  };
  browserTestWithTypes(name, withoutTypes, options);
}

/** A test on a fresh page. It fails on a console error, and on a request that leaves the site. */
export function browserTestWithTypes(
  name: string,
  body: Body,
  options?: BrowserContextOptions,
): void {
  test(name, async () => {
    const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;
    const context = await browser!.newContext({ baseURL, ...options });
    const problems: string[] = [];
    try {
      await context.route(
        (url) => !url.href.startsWith(baseURL),
        (route) => (problems.push(`request for ${route.request().url()}`), route.abort()),
      );
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      page.on('pageerror', (error) => problems.push(String(error)));
      page.on('console', (message) => {
        if (message.type() === 'error') problems.push(`${message.text()} at ${page.url()}`);
      });
      await body(page);
      assert.deepEqual(problems, []);
    } finally {
      await context.close();
    }
  });
}

/** Opens a page, and waits until its scripts have taken it over. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
}

function findChromium(): string {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));
  const path = process.env.CHROMIUM ?? found;
  if (path) return path;
  throw new Error(
    'The browser tests need Chromium. Install it (apt-get install chromium), or set CHROMIUM to its path.',
  );
}
