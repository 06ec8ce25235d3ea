import { peakKilobytes } from '../peak-memory.js';
import { tableOf } from '../questions/answers.js';

/** What a process reports of one answer to a question. */
export interface Report {
  readonly seconds: number;
  readonly megabytes: number;
  readonly table: [string, number[]][];
}

/** Times `run`, whose answer is grouped by `keyCount` keys. */
export async function reportOn(keyCount: number, run: () => unknown): Promise<Report> {
  const start = performance.now();
  const answer = await run();
  const seconds = (performance.now() - start) / 1000;
  const megabytes = (peakKilobytes() * 1024) / 1e6;
  return { seconds, megabytes, table: [...tableOf(answer, keyCount)] };
}
