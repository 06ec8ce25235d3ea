// Bounded heap
export { greatest } from './bounded-heap/greatest.js';
export { least } from './bounded-heap/least.js';

// Partitioning
export { partitioningBy } from './partitioning/partitioning-by.js';
export { otherwise, type Route, routing, when } from './partitioning/routing.js';

// Teeing
export { teeing } from './teeing/teeing.js';

// Limited match
export { limitedMatch } from './limited-match/limited-match.js';
export { limitedPerKey } from './limited-match/limited-per-key.js';
export type { LimitOptions } from './limited-match/keep-rule.js';
export { extractFirst } from './limited-match/extract-first.js';

// Extremes
export { maxAll, minAll } from './extremes/min-max-all.js';
export { maxBy, minBy } from './extremes/min-max-by.js';
export { maxIndex, minIndex } from './extremes/min-max-index.js';
export { maxOf, minOf } from './extremes/min-max-of.js';

// Position
export { first } from './position/first.js';
export { head } from './position/head.js';
export { last } from './position/last.js';
export { onlyOne } from './position/only-one.js';
export { tail } from './position/tail.js';

// Matching
export { allMatch, anyMatch, noneMatch } from './matching/any-all-none-match.js';
export { matching } from './matching/matching.js';

// Adapters
export { mapping } from './adapters/mapping.js';
export { flatMapping } from './adapters/flat-mapping.js';
export { filtering } from './adapters/filtering.js';
export { collectingAndThen } from './adapters/collecting-and-then.js';
export { sorting } from './adapters/sorting.js';
export { distinctBy } from './adapters/distinct-by.js';
export { pairMapping } from './adapters/pair-mapping.js';
export { unordered } from './adapters/unordered.js';

// Containers
export { toArray } from './containers/to-array.js';
export { toSet } from './containers/to-set.js';
export { toMap } from './containers/to-map.js';
export { toObject } from './containers/to-object.js';
export { joining } from './containers/joining.js';
export { reducing } from './containers/reducing.js';

// Frequency
export { distinctCount } from './frequency/distinct-count.js';
export { duplicates } from './frequency/duplicates.js';
export { mode } from './frequency/mode.js';
export { singletons } from './frequency/singletons.js';

// Sequence
export { gaps } from './sequence/gaps.js';
export { groupRuns } from './sequence/group-runs.js';

// Numbers
export { counting } from './numbers/counting.js';
export { summing } from './numbers/summing.js';
export { summingBigInt } from './numbers/summing-big-int.js';
export { summingDecimal } from './numbers/summing-decimal.js';
export { averaging } from './numbers/averaging.js';
export { averagingWeighted } from './numbers/averaging-weighted.js';
export { summarizing, type Summary } from './numbers/summarizing.js';
export { median, quantiles } from './numbers/quantiles.js';
export { type Regression, regression } from './numbers/regression.js';
export type { Numeric } from './numbers/numeric.js';

// Orders
export { comparing } from './orders/comparing.js';
export { descending } from './orders/descending.js';
export type { Order } from './orders/ordering.js';
export type { SortKey } from './orders/sort-key.js';

// Grouping
export { routingBy } from './partitioning/routing-by.js';
export { countingBy } from './grouping/counting-by.js';
export { groupingBy } from './grouping/grouping-by.js';
export { groupingBySorted } from './grouping/grouping-by-sorted.js';
export type { SortedMap } from './grouping/sorted-map.js';
export { groupingToRows } from './grouping/grouping-to-rows.js';
export { groupingWithSubtotals } from './grouping/grouping-with-subtotals.js';
export { groupingToObject } from './grouping/grouping-to-object.js';
export { groupingByEach } from './grouping/grouping-by-each.js';
export { binning } from './grouping/bins/binning.js';
export { binningByPeriod } from './grouping/periods/binning-by-period.js';
export { periodOf } from './grouping/periods/period-of.js';
export { ranks } from './orders/ranks.js';
export { annotating } from './adapters/annotating.js';

// Sketches
export { approxDistinctCount } from './sketches/approx-distinct-count.js';
export { approxQuantiles } from './sketches/approx-quantiles.js';
export { samplingBy } from './sketches/sampling-by.js';

// Gatherers
export * from '@foldwise/gatherers';
