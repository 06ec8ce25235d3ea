// For the other workspace packages alone. The installed package does not export this entry point.

// To make a gatherer a step of a stream
export { adoptGatherer } from './description.js';
export { gatheredOnce } from './flush.js';
