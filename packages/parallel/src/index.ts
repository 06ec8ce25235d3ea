export { defineJob, type Job } from './job.js';
export { collectParallel } from './collect-parallel.js';
export { createPool, type Pool } from './pool.js';
export type { Progress, RunOptions } from './plan.js';

export type { FileRange } from './files/range.js';
export { splitFile } from './files/split-file.js';
export { readLines } from './files/read-lines.js';
export { type CsvRange, splitCsv } from './files/split-csv.js';
export { readCsvBlocks } from './files/read-csv-blocks.js';
