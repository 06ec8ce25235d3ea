/**
 * Read gzipped logs
 *
 * A gzip file can only be read from its start, so each file is one partition, and the threads take
 * a file each. It is unpacked as a stream, and never held whole. A file that is cut short fails the
 * run, with its path as the error's `partition`.
 *
 * @group files
 * @rank 30
 * @keywords gz, gunzip, zcat, zgrep, compressed, rotated log files, logrotate, count status codes
 */
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { collectParallel } from 'foldwise/parallel';
import job from './gzipped-logs/job.js';

writeFileSync('monday.log.gz', gzipSync('GET /search 200\nGET /cart 500\n'));
writeFileSync('tuesday.log.gz', gzipSync('GET /cart 200\nGET /home 200\n'));

const statuses = await collectParallel(job, ['monday.log.gz', 'tuesday.log.gz']);

console.log(statuses); // => Map { '200' => 3, '500' => 1 }
