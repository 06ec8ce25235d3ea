export { stream } from './pipeline.js';
export type { Stream } from './stream.js';
export { streamAsync } from './async-pipeline.js';
export type { AsyncStream } from './async-stream.js';
