// For the other workspace packages alone. The installed package does not export this entry point.

// To make a gatherer a step of a stream
export { adoptGatherer } from './gatherers/description.js';
export { gatheredOnce } from './gatherers/flush.js';
