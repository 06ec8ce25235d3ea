// The pages of the reference, by what a reader wants to do, with the commonest names first.

export interface Topic {
  readonly title: string;
  readonly intro: string;
  /**
   * Its exports, each with the other words that people search for it by. A collector needs no
   * entry: it goes where the catalogue has it. Nor does a type, which goes with the first export
   * that mentions it.
   */
  readonly names: Readonly<Record<string, string>>;
}

/** By the page's address. */
export const TOPICS: Readonly<Record<string, Topic>> = {
  core: {
    title: 'Run a collector',
    intro: 'A collector only describes a summary. These functions give it the items.',
    names: {
      collect: 'aggregate, fold',
      collectAsync: 'async iterable, for await, database cursor, ReadableStream, abort, cancel',
      accumulate: 'incremental, live result, add items one at a time, events',
      collectPartitions: 'concurrent sources, shards, map reduce',
      configure: 'content security policy, CSP, unsafe-eval',
    },
  },
  grouping: {
    title: 'Group and split',
    intro: 'These sort items into groups, and give a result for each group.',
    names: {
      groupingToRows:
        'GROUP BY, sum by group, average per group, group by several columns, agg, flatRollup',
      groupingWithSubtotals: 'ROLLUP, grand total, margins',
      groupingBy: 'groupBy, Map.groupBy, rollup, mapValues, nested groups',
      groupingToObject: 'Object.groupBy, group into an object',
      countingBy:
        'countBy, value_counts, frequency, tally, count occurrences, how many times, how often',
      binning: 'histogram, bins, buckets, cut, width_bucket, distribution, ranges',
      binningByPeriod: 'per day, per week, per month, resample, time series, empty periods',
      periodOf: 'date_trunc, time zone, start of week, calendar',
      groupingByEach: 'tags, explode, UNNEST, many to many, several groups',
      groupingBySorted: 'TreeMap, sorted keys',
      partitioningBy: 'partition, split in two',
      routingBy: 'discriminated union, each kind of event',
      routing: 'CASE WHEN, switch, classify',
      when: '',
      otherwise: 'else, default',
    },
  },
  numbers: {
    title: 'Count, sum and average',
    intro: 'These work out totals and statistics. They skip `null` and `undefined` values.',
    names: {
      counting: 'COUNT, size, length, how many',
      summing: 'SUM, sumBy, fsum, add up, floating point rounding',
      averaging: 'AVG, mean, meanBy',
      summarizing: 'describe, statistics, standard deviation, variance, std, STDDEV, min and max',
      median: 'middle value, p50',
      quantiles: 'percentile, PERCENTILE_CONT, quartile, interquartile range, IQR, p90, p95, p99',
      approxQuantiles: 'approximate percentiles, APPROX_PERCENTILE, t-digest, DDSketch, latency',
      averagingWeighted: 'weighted average, VWAP',
      regression: 'correlation, CORR, covariance, trend line, least squares, slope',
      summingDecimal: 'money, currency, cents, exact decimal sum',
    },
  },
  ranking: {
    title: 'Largest, smallest and top n',
    intro: 'These find the best items without sorting the rest.',
    names: {
      maxBy: 'largest item, biggest item, item with the largest value, argmax, latest, newest',
      minBy: 'item with the smallest value, argmin, earliest, oldest, cheapest',
      greatest: 'top n, top k, nlargest, nth largest, ORDER BY DESC LIMIT',
      least: 'bottom n, nsmallest, ORDER BY LIMIT',
      ranks: 'RANK, DENSE_RANK, ROW_NUMBER, leaderboard',
      maxOf: 'MAX, largest value, largest number',
      minOf: 'MIN, smallest value, smallest number',
      maxAll: 'ties',
      minAll: 'ties',
      maxIndex: 'idxmax, argmax',
      minIndex: 'idxmin, argmin',
    },
  },
  orders: {
    title: 'Sort',
    intro: 'These put items in order. Every collector that ranks items takes the same orders.',
    names: {
      sorting: 'ORDER BY, sortBy, sort_values',
      comparing: 'sort by several fields, thenBy, tie-break, comparator',
      descending: 'DESC, reverse order',
      Order: '',
      SortKey: '',
    },
  },
  frequency: {
    title: 'Unique values and duplicates',
    intro: 'These depend on how often each key occurs.',
    names: {
      distinctBy:
        'unique, distinct, first of each group, uniqBy, SELECT DISTINCT, remove duplicates, drop_duplicates, dedupe',
      distinctCount: 'COUNT DISTINCT, nunique, cardinality',
      approxDistinctCount: 'APPROX_COUNT_DISTINCT, HyperLogLog, HLL, cardinality, unique visitors',
      duplicates: 'duplicated, repeated',
      singletons: 'occur once',
      mode: 'most common value, most frequent value',
    },
  },
  position: {
    title: 'Pick some of the items',
    intro: 'These keep the first, the last, or a limited number of the items.',
    names: {
      first: 'find, findFirst, FIRST_VALUE',
      last: 'LAST_VALUE',
      head: 'take, LIMIT, first n',
      tail: 'takeRight, last n',
      onlyOne: 'single, exactly one',
      samplingBy: 'random sample, sampleSize, TABLESAMPLE, reservoir',
      limitedPerKey: 'top n per group, ROW_NUMBER, QUALIFY',
    },
  },
  matching: {
    title: 'Ask whether items match',
    intro: 'These answer yes or no, and stop reading as soon as they know.',
    names: {
      anyMatch: 'some, any, EXISTS, contains',
      allMatch: 'every, all',
      noneMatch: 'NOT EXISTS',
    },
  },
  adapters: {
    title: 'Combine, filter and transform',
    intro: 'These build a collector out of others, which are called its downstream collectors.',
    names: {
      teeing: 'several results in one pass, multiple aggregates, agg',
      filtering: 'WHERE, FILTER, compact, COUNTIF, SUMIF, conditional count',
      mapping: 'map, pluck, select a field',
      flatMapping: 'flatMap, flatten, explode, UNNEST',
      collectingAndThen: 'transform the result, post-process, round',
      annotating: 'OVER, PARTITION BY, window function, transform, share of group',
      matching: 'pattern, discriminated union',
    },
  },
  containers: {
    title: 'Build an array, a map or a string',
    intro: 'These gather the items into one value.',
    names: {
      toArray: 'toList, ARRAY_AGG',
      toMap: 'keyBy, index by id, lookup table',
      toObject: 'keyBy, fromEntries, to_dict, dictionary',
      joining: 'STRING_AGG, GROUP_CONCAT, concatenate, comma separated',
      reducing: 'reduce, fold',
    },
  },
  sequence: {
    title: 'Windows and neighbours',
    intro:
      'These look at items that follow one another. The windows and `running` are gatherers, ' +
      'which you pass to `gathering` or to the `gather` step of a stream.',
    names: {
      windowFixed: 'chunk, batch, split into pages, tumbling window',
      windowSliding: 'moving average, rolling, sliding window',
      windowBy: 'per minute, time window, consecutive',
      running: 'running total, cumulative sum, cumsum, scan, expanding',
      pairMapping: 'LAG, LEAD, diff, pairwise, change, growth, delta',
      groupRuns: 'consecutive, streaks, sessions, run-length',
      gaps: 'holes, missing ids',
    },
  },
  stream: {
    title: 'Chain steps',
    intro: 'A stream reads like a chain of array methods, and runs lazily in one pass.',
    names: { stream: 'chain, lazy, pipeline', streamAsync: 'async chain, async generator' },
  },
  saved: {
    title: 'Save and merge summaries',
    intro: "These store a collector's state as text, so that more items can be added later.",
    names: {
      saving: 'serialize, persist, store, snapshot',
      merging: 'roll up, combine daily summaries',
      resume: 'checkpoint, restore, continue',
    },
  },
  csv: {
    title: 'Read CSV',
    intro: 'These turn CSV text or a stream of it into typed rows, in Node or in a browser.',
    names: {
      csvSchema: 'column types, dtype, decimal comma, delimiter',
      parseCsv: 'parse a CSV string',
      streamCsv: 'CSV upload, fetch, gzip',
      CsvRow: '',
      CsvError: '',
    },
  },
  files: {
    title: 'Read files',
    intro: 'These read a file, or a range of one, in bounded memory.',
    names: {
      readCsv: 'read_csv, CSV file',
      readJsonLines: 'NDJSON, JSONL',
      readLines: 'line by line, log file',
      splitCsv: 'large CSV file, TSV',
      splitFile: '',
      readCsvBlocks: '',
    },
  },
  parallel: {
    title: 'Run on threads',
    intro: 'These run a collector on several cores of one machine.',
    names: { defineJob: '', collectParallel: 'worker threads, multicore', createPool: '' },
  },
  bullmq: {
    title: 'Run on a cluster',
    intro: 'These run the same jobs on several machines, through Redis.',
    names: { collectDistributed: 'Redis, BullMQ, several machines', startWorker: '' },
  },
  custom: {
    title: 'Write your own',
    intro: 'The built-in collectors and gatherers have these interfaces, and so do yours.',
    names: {
      Collector: 'custom aggregate, UDAF',
      Gatherer: 'custom step',
      AnyCollector: '',
      CallableCollector: '',
      CollectorSpec: '',
      Characteristic: '',
      Codec: '',
    },
  },
  testing: {
    title: 'Test your own',
    intro: 'These try a collector on many inputs and splits, and show the smallest that fails.',
    names: { assertCollector: 'unit test', checkCollector: 'law checker, property test' },
  },
};
