import { defineConfig } from 'vitepress';
import { forwardsOf, movedPages } from '../site/addresses/forwards.js';
import { deadLinks } from '../site/dead-links.js';
import { typeHovers } from '../site/hovers.js';
import { siteLinks } from '../site/links.js';
import { samples } from '../site/markdown.js';
import { recipePages } from '../site/pages/recipes.js';
import { referencePages } from '../site/pages/reference.js';
import { sidebarOf, writePages } from '../site/pages/write.js';
import { virtualModules } from '../site/playground/virtual.js';
import { search } from '../site/search/options.js';
import { guide, LAYOUTS } from './guide.js';

const recipes = recipePages();
const reference = await referencePages();
writePages([...recipes, ...reference, ...movedPages()]);

export default defineConfig({
  title: 'foldwise',
  description: 'Composable collectors for TypeScript: describe a summary once, run it anywhere.',
  lang: 'en-GB',
  srcExclude: ['.samples/**', 'site/**'],
  // The sidebars and the search's settings go in one script, and not in every page.
  metaChunk: true,

  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Recipes', link: '/recipes/', activeMatch: '^/recipes/' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/guide/': guide,
      '/recipes/': sidebarOf('Recipes', recipes),
      '/reference/': sidebarOf('Reference', reference),
    },
    search: { provider: 'local', options: search },
  },

  markdown: {
    theme: { light: 'github-light', dark: 'github-dark-default' },
    // TypeScript that is shown, but is not a sample.
    languageAlias: { signature: 'typescript', listing: 'typescript', ndjson: 'jsonl' },
    config: (md) => md.use(samples).use(siteLinks),
    codeTransformers: [typeHovers],
  },

  vite: {
    esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
    // Left to be found when the playground first opens, its dependencies would reload the page.
    optimizeDeps: { entries: ['site/playground/{editor,link,types/extension,worker/main}.ts'] },
    worker: { plugins: () => [virtualModules()] },
    plugins: [
      virtualModules(),
      {
        // Until a page's own head arrives, the dev server's shell would ask for a favicon.ico.
        name: 'dev-icon',
        transformIndexHtml: () => [{ tag: 'link', attrs: { rel: 'icon', href: '/logo.svg' } }],
      },
    ],
    build: { chunkSizeWarningLimit: 1500 },
  },

  transformPageData(page, { siteConfig }) {
    const icon = ['link', { rel: 'icon', href: `${siteConfig.site.base}logo.svg` }];
    Object.assign(page.frontmatter, LAYOUTS[page.relativePath], { head: [icon] });
    page.frontmatter.forwards = forwardsOf(page.relativePath.replace(/\.md$/, ''));
  },

  buildEnd({ outDir, site }) {
    const dead = deadLinks(outDir, site.base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
  },
});
