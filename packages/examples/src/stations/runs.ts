// Three ways to run one job.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { accumulate } from 'foldwise';
import { collectDistributed, startWorker } from 'foldwise/bullmq';
import { collectParallel, type FileRange, type Progress, readLines } from 'foldwise/parallel';
import job from './job.js';

export type Report = ReadonlyMap<string, Record<'min' | 'mean' | 'max', number | undefined>>;
export type Run = (
  ranges: FileRange[],
  onProgress: (progress: Progress) => void,
) => Promise<Report>;

export const sequentially: Run = async (ranges, onProgress) => {
  const report = accumulate(job.collector(undefined));
  for (const [index, range] of ranges.entries()) {
    report.addAll(readLines(range));
    onProgress({ done: index + 1, total: ranges.length });
    await nextTurn(); // so that Ctrl-C is heard
  }
  return report.result();
};

export const onThreads: Run = (ranges, onProgress) => collectParallel(job, ranges, { onProgress });

/** The worker is in this process, beside the file. A real cluster starts one on each machine. */
export function onCluster(url: string): Run {
  const target = { connection: { url }, queue: 'foldwise-stations' };
  return async (ranges, onProgress) => {
    const worker = await startWorker({ ...target, jobs: { stations: job } });
    try {
      return await collectDistributed(job, ranges, { ...target, name: 'stations', onProgress });
    } finally {
      await worker.close();
    }
  };
}
