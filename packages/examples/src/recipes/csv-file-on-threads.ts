/**
 * Summarise a large CSV file on threads
 *
 * `splitCsv` cuts the file between records, and each thread reads its own parts. Memory follows
 * the number of groups, and not the size of the file. The data is from the FAA Wildlife Strike
 * Database (public domain), by way of the vega-datasets package.
 *
 * @group files
 * @rank 10
 * @keywords big CSV, TSV, read_csv, chunksize, GROUP BY, worker threads, parallel, out of memory
 */
import { splitCsv } from 'foldwise/files';
import { collectParallel } from 'foldwise/parallel';
import job, { strikes } from './csv-file-on-threads/job.js';

const ranges = await splitCsv('node_modules/vega-datasets/data/birdstrikes.csv', strikes);

console.log(await collectParallel(job, ranges));
// => [
//   { size: 'Large', strikes: 744, cost: 26253787 },
//   { size: 'Medium', strikes: 4346, cost: 8679302 },
//   { size: 'Small', strikes: 4910, cost: 5612187 },
// ]
