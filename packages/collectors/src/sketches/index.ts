export { approxDistinctCount } from './approx-distinct-count.js';
export { approxQuantiles } from './approx-quantiles.js';
export { samplingBy } from './sampling-by.js';
