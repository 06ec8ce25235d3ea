import { generateStations } from '../../../examples/src/stations/generate.js';
import { inNewProcess } from '../new-process.js';
import { withTemporaryFile } from '../temporary-file.js';
import { median } from '../timing.js';
import type { Check } from './check.js';

const LINES = 20_000_000;

export const threadSpeed: Check = {
  name: 'speed of two threads, against one',
  method:
    'The stations example on 20M lines, in new processes, start-up of the pool included: the median of three pairs of runs.',
  atLeast: 1.7,
  measure: () =>
    withFile(LINES, (path) => {
      const time = (threads: number): number => inNewProcess('stations', [path, threads, 'time']);
      return median([1, 2, 3].map(() => time(1) / time(2)));
    }),
};

export const threadMemory: Check = {
  name: 'memory for ten times the lines, on two threads',
  method: "The peak resident size of the stations example's process on 20M lines, over 2M.",
  atMost: 1.5,
  async measure() {
    const peak = (path: string): number => inNewProcess('stations', [path, 2, 'memory']);
    return (await withFile(LINES, peak)) / (await withFile(LINES / 10, peak));
  },
};

function withFile(lines: number, measure: (path: string) => number): Promise<number> {
  return withTemporaryFile('stations.txt', (path) => {
    generateStations(path, lines);
    return measure(path);
  });
}
