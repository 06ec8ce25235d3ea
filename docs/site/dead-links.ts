import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The links in a built site that lead to no file or no heading. VitePress checks only the links
 * between Markdown files: not their fragments, and not the menus.
 */
export function deadLinks(folder: string, base: string): string[] {
  const site = `http://site.invalid${base}`;
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.html'))
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]),
  );

  function isDead(href: string, page: string): boolean {
    const { origin, pathname, hash } = new URL(href, site + page);
    if (origin !== new URL(site).origin) return false;
    if (!pathname.startsWith(base)) return true;
    const path = decodeURIComponent(pathname.slice(base.length)).replace(
      /(?<=^|\/)$/,
      'index.html',
    );
    const html = pages.get(path);
    if (html === undefined) return !existsSync(join(folder, path));
    const isHeading = hash !== '' && !hash.includes('code=');
    return isHeading && !html.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
  }

  return [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<a\s[^>]*?href="([^"]*)"/g)]
      .filter(([, href]) => isDead(href, page))
      .map(([, href]) => `${page}: ${href}`),
  );
}
