import type { DefaultTheme } from 'vitepress';

const SECTIONS = {
  Learn: {
    'getting-started': 'Getting started',
    composing: 'Composing collectors',
    reports: 'Reports',
    results: 'Using results',
    streams: 'Streams',
    gatherers: 'Windows and gatherers',
    csv: 'Reading CSV',
    files: 'Large files and logs',
    async: 'Async and live sources',
    sketches: 'Sketches for large data',
    saving: 'Saving and merging',
    'custom-collector': 'Writing a collector',
    threads: 'Worker threads',
    clusters: 'Clusters',
  },
  'Coming from': {
    'from-sql': 'SQL',
    'from-lodash-and-d3': 'lodash and d3-array',
    'from-java': 'Java',
  },
  'Look up': {
    catalogue: 'Catalogue',
    rules: 'Ties, missing values and keys',
    limits: 'Limits',
    compatibility: 'Compatibility',
    'saved-format': 'The format of a saved text',
  },
  Inside: {
    performance: 'Performance',
    architecture: 'Architecture',
  },
};

export const guide: DefaultTheme.SidebarItem[] = Object.entries(SECTIONS).map(([text, pages]) => ({
  text,
  items: Object.entries(pages).map(([page, text]) => ({ text, link: `/guide/${page}` })),
}));

/** The pages with wide tables. As front matter, a git host would show these settings as a table. */
export const LAYOUTS: Readonly<Record<string, object>> = {
  'guide/catalogue.md': { pageClass: 'catalogue stacked', aside: false },
  'guide/from-java.md': { pageClass: 'stacked', aside: false },
  'guide/from-sql.md': { pageClass: 'stacked' },
  'guide/performance.md': { aside: false },
};
