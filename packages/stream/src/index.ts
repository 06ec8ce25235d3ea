export { stream } from './pipeline.js';
export type { Stream } from './stream.js';
