import Benchmark from 'benchmark';

/** Keeps each result, so that no work can be optimised away. */
const sink: { result?: unknown } = {};

/** The time of one call, in milliseconds. */
export function timeOnce(run: () => unknown): number {
  const start = performance.now();
  sink.result = run();
  return performance.now() - start;
}

/**
 * The median time of each task, in milliseconds. The tasks take turns, for `rounds` rounds, so that
 * a machine that changes speed slows them alike.
 */
export function timeInTurns(tasks: readonly (() => unknown)[], rounds: number): number[] {
  const samples = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => samples[i].push(...sample(task)));
  }
  return samples.map(median);
}

/**
 * The median time of a slow task, in milliseconds. Its first call has warmed it up, and only decides
 * how many more there are.
 */
export function timeAfterFirstCall(task: () => unknown, firstMs: number): number {
  return median(Array.from({ length: firstMs > 1000 ? 1 : 3 }, () => timeOnce(task)));
}

export function median(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function sample(task: () => unknown): number[] {
  const fn = (): unknown => (sink.result = task());
  const benchmark = new Benchmark({ fn, minTime: 0.02, maxTime: 0.05, minSamples: 2 }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats.sample.map((seconds) => seconds * 1000);
}
