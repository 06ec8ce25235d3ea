import { ownCollector, pipeline } from './fronts.js';
import { compositeKeys, distinctKeys, nestedGroups } from './grouping.js';
import { countAndSample, limited, partition } from './selection.js';
import { exactSum, filterThenTee, statisticsByKey } from './statistics.js';
import { topPerKey, tops } from './top.js';
import type { Workload } from './workload.js';

export const WORKLOADS: readonly Workload[] = [
  statisticsByKey,
  topPerKey,
  nestedGroups,
  compositeKeys,
  distinctKeys,
  filterThenTee,
  partition,
  limited,
  countAndSample,
  exactSum,
  ownCollector,
  pipeline,
  ...tops,
];
