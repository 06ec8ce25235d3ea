import { arrayKeys, distinctKeys, nestedGroups } from './grouping.js';
import { ownCollector } from './own-collector.js';
import { pipeline } from './pipeline.js';
import { countAndSample, limited, partition } from './selection.js';
import { exactSum, filterThenTee, statisticsByKey } from './statistics.js';
import { ascendingTops, randomTops, topPerKey } from './top.js';
import type { Workload } from './workload.js';

/** All but the top n of a whole input, which has targets of its own. */
export const GENERAL_WORKLOADS: readonly Workload[] = [
  statisticsByKey,
  topPerKey,
  nestedGroups,
  arrayKeys,
  distinctKeys,
  filterThenTee,
  partition,
  limited,
  countAndSample,
  exactSum,
  ownCollector,
  pipeline,
];

export const WORKLOADS: readonly Workload[] = [
  ...GENERAL_WORKLOADS,
  ...randomTops,
  ...ascendingTops,
];
