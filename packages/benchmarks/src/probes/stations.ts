// Runs the stations job on some threads, and prints its time or the process's peak memory.

import { readFileSync } from 'node:fs';
import { collectParallel, splitFile } from 'foldwise/parallel';
import job from '../../../examples/src/stations/job.js';

const [path, threads, figure] = process.argv.slice(2);
const start = performance.now();
await collectParallel(job, await splitFile(path), { threads: Number(threads) });
console.log(figure === 'time' ? performance.now() - start : peakKilobytes());

/** On Linux `maxRSS` starts from the size of the parent process, which here is large. */
function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
