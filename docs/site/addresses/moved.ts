// Where the released addresses lead that no longer name a page or a heading. An export's anchor
// needs no entry: it follows the export to its page.

/** Pages of the reference that are gone, and the topic that has most of what they held. */
export const MOVED_PAGES: Readonly<Record<string, string>> = {
  'reference/bounded-heap': 'ranking',
  'reference/partitioning': 'grouping',
  'reference/teeing': 'adapters',
  'reference/limited-match': 'position',
};

const FAMILIES = {
  'bounded-heap': '#largest-smallest-and-top-n',
  partitioning: '#group-and-split',
  teeing: '#combine-filter-and-transform',
  'limited-match': '#pick-some-of-the-items',
  position: '#pick-some-of-the-items',
  matching: '#ask-whether-items-match',
  adapters: '#combine-filter-and-transform',
  containers: '#build-an-array-a-map-or-a-string',
  frequency: '#unique-values-and-duplicates',
  sequence: '#windows-and-neighbours',
  numbers: '#count-sum-and-average',
  orders: '#sort',
};

/** For each page, its headings that are gone, and where they lead: on that page, or on another. */
export const MOVED_HEADINGS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'guide/architecture': {
    checks: '#packages',
    'this-site': '#packages',
    'the-engine': '#from-a-collector-to-its-state',
  },
  'guide/async': { batches: '#sources-of-pages' },
  index: {
    'the-collector': '#one-collector-wherever-the-items-are',
    'on-an-array': '#one-collector-wherever-the-items-are',
    'on-a-file-with-threads': '/guide/threads',
    'from-a-saved-state': '#save-today-merge-tomorrow',
  },
  'guide/catalogue': FAMILIES,
  'guide/custom-collector': { 'a-first-attempt': '#add-a-combiner' },
  'guide/files': {
    'csv-logs-and-large-files': '#large-files-and-logs',
    'without-threads': '/guide/csv#reading-csv',
    'choose-a-parser': '#a-csv-parser-of-your-own',
    'numbers-in-cells': '/guide/csv#decimal-commas-and-thousands',
    'titles-delimiters-and-encodings': '/guide/csv#headers-footers-and-quotes',
  },
  'guide/performance': {
    'against-other-libraries': '#other-workloads',
    targets: '#memory-threads-and-other-costs',
    'why-it-loses-where-it-does': '#where-it-loses',
  },
  'guide/streams': { 'a-sort-and-a-limit-make-a-heap': '#a-sort-and-a-limit-hold-n-items' },
  'reference/index': {
    ...FAMILIES,
    'read-large-files': '#read-files',
    'collector-and-runners': '#run-a-collector',
    stream: '#chain-steps',
    'law-checker': '#test-your-own',
    threads: '#run-on-threads',
    clusters: '#run-on-a-cluster',
  },
  'reference/core': { 'collector-of': '/reference/custom#collector-of' },
};
