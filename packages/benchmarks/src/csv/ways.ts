// The ways from a CSV file to the answer to question 3: sum v1, mean v3 by id3.

import { statSync } from 'node:fs';
import { collectParallel, splitCsv } from 'foldwise/parallel';
import { withDuckDb } from '../duckdb.js';
import { finished } from '../questions/by-hand.js';
import job from './job.js';
import { ID3, parseBlocks, V1, V3 } from './parse.js';

export interface Timed {
  readonly seconds: number;
  readonly answer: unknown;
}

const SQL = 'SELECT id3, sum(v1) AS v1, avg(v3) AS v3 FROM read_csv(?) GROUP BY id3';

export const WAYS = {
  loop: (path) => timed(() => loop(path)),
  oneThread: (path) => timed(() => onThreads(path, 1)),
  twoThreads: (path) => timed(() => onThreads(path, 2)),
  duckdb: (path) => withDuckDb(2, (query) => timed(() => query(SQL, path))),
} satisfies Record<string, (path: string) => Promise<Timed>>;

export type Way = keyof typeof WAYS;

async function timed(run: () => unknown): Promise<Timed> {
  const start = performance.now();
  const answer = await run();
  return { seconds: (performance.now() - start) / 1000, answer };
}

async function onThreads(path: string, threads: number): Promise<unknown> {
  return collectParallel(job, await splitCsv(path), { threads });
}

/** It takes the file as one range, and so does not pay for splitting it. */
function loop(path: string): unknown {
  const groups = new Map<string, { count: number; v1: number; v3: number }>();
  for (const rows of parseBlocks({ path, start: 0, end: statSync(path).size, delimiter: ',' })) {
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      let group = groups.get(row[ID3]);
      if (!group) groups.set(row[ID3], (group = { count: 0, v1: 0, v3: 0 }));
      group.count++;
      group.v1 += Number(row[V1]);
      group.v3 += Number(row[V3]);
    }
  }
  return finished(groups, ({ count, v1, v3 }) => [v1, v3 / count]);
}
