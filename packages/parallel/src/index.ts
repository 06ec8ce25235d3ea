export { defineJob } from './define-job.js';
export type { Job } from './job.js';
export { collectParallel } from './collect-parallel.js';
export { createPool, type Pool } from './pool.js';
export type { Progress, RunOptions } from './plan.js';

export {
  type CsvRange,
  type FileRange,
  readCsvBlocks,
  readLines,
  splitCsv,
  splitFile,
} from '@foldwise/files';
