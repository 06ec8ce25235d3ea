export { type CallableGatherer, Gatherer } from './gatherer.js';
export { gathering } from './gathering.js';
export { windowFixed } from './window-fixed.js';
export { windowSliding } from './window-sliding.js';
export { windowBy } from './window-by.js';
export { running } from './running.js';
