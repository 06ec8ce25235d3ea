// Every name here is kept for good, so adding one is a decision and removing one breaks users.

const core = 'Collector accumulate collect collectAsync collectPartitions configure';

const collectors = `
  least greatest minBy maxBy minOf maxOf minIndex maxIndex minAll maxAll comparing descending
  partitioningBy routing when otherwise groupingBy groupingBySorted countingBy teeing
  groupingToRows groupingToObject groupingByEach binning averagingWeighted
  groupingWithSubtotals periodOf binningByPeriod ranks annotating summingDecimal routingBy
  limitedMatch limitedPerKey extractFirst
  head tail first last onlyOne anyMatch allMatch noneMatch
  mapping flatMapping filtering matching collectingAndThen sorting distinctBy pairMapping unordered
  toArray toSet toMap toObject joining reducing
  Gatherer gathering windowFixed windowSliding windowBy running
  singletons duplicates distinctCount mode gaps groupRuns
  counting summing summingBigInt averaging summarizing median quantiles regression
  approxDistinctCount approxQuantiles samplingBy`;

const names = (...lists) => lists.flatMap((list) => list.trim().split(/\s+/)).sort();

/** What each entry point exports at run time. */
export const PUBLIC_NAMES = {
  foldwise: names(core, collectors, 'stream streamAsync'),
  'foldwise/core': names(core),
  'foldwise/collectors': names(collectors),
  'foldwise/stream': names('stream streamAsync'),
  'foldwise/saved': names('merging resume saving'),
  'foldwise/testing': names('assertCollector checkCollector'),
  'foldwise/csv': names('csvSchema parseCsv streamCsv'),
  'foldwise/files': names(
    'csvSchema parseCsv streamCsv',
    'readCsv readCsvBlocks readJsonLines readLines splitCsv splitFile',
  ),
  'foldwise/parallel': names(
    'collectParallel createPool defineJob',
    'readCsvBlocks readLines splitCsv splitFile',
  ),
  'foldwise/bullmq': names('collectDistributed startWorker'),
};
