import { defineConfig } from 'vitepress';
import { deadLinks } from '../site/dead-links.js';
import { typeHovers } from '../site/hovers.js';
import { catalogueLinks, type Env, samples } from '../site/markdown.js';
import { recipePages } from '../site/pages/recipes.js';
import { referencePages } from '../site/pages/reference.js';
import { writePages } from '../site/pages/write.js';
import { guide } from './guide.js';

const recipes = writePages('recipes', recipePages());
const reference = writePages('reference', await referencePages());

export default defineConfig({
  title: 'foldwise',
  description: 'Composable collectors for TypeScript: describe a summary once, run it anywhere.',
  lang: 'en-GB',
  srcExclude: ['.samples/**'],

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
      '/recipes/': [{ text: 'Recipes', items: recipes }],
      '/reference/': [{ text: 'Reference', items: reference }],
    },
    search: {
      provider: 'local',
      options: {
        miniSearch: {
          // The list of exports repeats a line from each entry, and should rank below them.
          searchOptions: { boostDocument: (id) => (/\/(reference|recipes)\/#/.test(id) ? 0.2 : 1) },
        },
        _render: (source, env, md) => md.render(source, { ...env, forSearch: true } satisfies Env),
      },
    },
  },

  markdown: {
    theme: { light: 'github-light', dark: 'github-dark-default' },
    languageAlias: { signature: 'typescript' },
    config: (md) => md.use(samples).use(catalogueLinks),
    codeTransformers: [typeHovers],
  },

  vite: {
    esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
    // Left to be found when the playground first opens, its dependencies would reload the page.
    optimizeDeps: { entries: ['site/playground/{editor,link,worker/main}.ts'] },
    plugins: [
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
    page.frontmatter.head = [icon];
  },

  buildEnd({ outDir, site }) {
    const dead = deadLinks(outDir, site.base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join('\n')}`);
  },
});
