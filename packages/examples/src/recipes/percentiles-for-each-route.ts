/**
 * Get percentiles for each route from NDJSON logs
 *
 * Each thread parses its own lines of the log. `approxQuantiles` holds a few kilobytes for a route,
 * however long the log is. It is exact up to 128 requests, and within 0.8% after that. For several
 * files, join their ranges into one array.
 *
 * @group files
 * @rank 20
 * @keywords JSON lines, JSONL, access log, p50, p95, p99, latency by endpoint, response time, pino
 */
import { splitFile } from 'foldwise/files';
import { collectParallel } from 'foldwise/parallel';
import job from './percentiles-for-each-route/job.js';

const ranges = await splitFile('percentiles-for-each-route/requests.ndjson');

console.log(await collectParallel(job, ranges));
// => [
//   { route: '/search', requests: 3, ms: [120, 300] },
//   { route: '/cart', requests: 2, ms: [30, 39] },
// ]
