/**
 * Get percentiles and distinct users from a large log
 *
 * `quantiles` and `distinctCount` hold every value. Their sketches take a few kilobytes however
 * long the log is, and are off by about 1%. The true answers here are 500.5, 990.01 and 40,000.
 *
 * @group large-data
 * @rank 20
 * @keywords p50, p95, p99, latency, unique visitors, cardinality, HyperLogLog, t-digest,
 * APPROX_COUNT_DISTINCT, APPROX_PERCENTILE, constant memory
 */
import { approxDistinctCount, approxQuantiles, collect, teeing } from 'foldwise';

const log = Array.from({ length: 100_000 }, (_, i) => ({
  user: `user-${i % 40_000}`,
  ms: 1 + (i % 1000),
}));

const summary = collect(
  log,
  teeing({
    latency: approxQuantiles([0.5, 0.99], (request) => request.ms),
    users: approxDistinctCount((request) => request.user),
  }),
);

console.log(summary); // => { latency: [500, 992], users: 39823 }
