export { Collector } from './collector.js';
export type {
  AnyCollector,
  CallableCollector,
  Characteristic,
  Codec,
  CollectorSpec,
} from './types.js';

export { collect } from './runners/collect.js';
export { collectAsync } from './runners/collect-async.js';
export { collectPartitions } from './runners/collect-partitions.js';
export { type Accumulation, accumulate } from './runners/accumulate.js';
export type { Source } from './runners/reader.js';

export { configure } from './configure.js';
