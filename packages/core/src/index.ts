export { type AnyCollector, type CallableCollector, Collector } from './collector/collector.js';
export type { CollectorSpec } from './collector/spec.js';
export type { Characteristic } from './description/characteristics.js';
export type { Codec } from './description/codec.js';

export { collect } from './runners/collect.js';
export { collectAsync } from './runners/collect-async.js';
export { collectPartitions } from './runners/collect-partitions.js';
export { type Accumulation, accumulate } from './runners/accumulate.js';
export type { Source } from './sources/reader.js';

export { configure } from './compiler/configure.js';
