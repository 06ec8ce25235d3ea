// Runs the stations job on some threads, and prints its time or the process's peak memory.

import { collectParallel, splitFile } from 'foldwise/parallel';
import job from '../../../examples/src/stations/job.js';
import { peakKilobytes } from '../peak-memory.js';

const [path, threads, figure] = process.argv.slice(2);
const start = performance.now();
await collectParallel(job, await splitFile(path), { threads: Number(threads) });
console.log(figure === 'time' ? performance.now() - start : peakKilobytes());
