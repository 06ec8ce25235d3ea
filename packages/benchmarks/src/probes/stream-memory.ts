// Runs a stream of gatherers over a generator, and prints the most heap that was live along the way.

import {
  running,
  stream,
  streamAsync,
  summing,
  windowBy,
  windowFixed,
  windowSliding,
} from 'foldwise';
import type { Row } from '../rows.js';
import { watchedRows } from './heap-peak.js';

export type Way = 'collected' | 'iterated' | 'async';

const way = process.argv[2] as Way;
const { rows, peak } = watchedRows(Number(process.argv[3]));

const sums = windowBy(
  (row: Row) => row.id >> 1,
  summing((row) => row.amount),
);
const pairs = windowFixed(
  2,
  summing(([, sum]: [number, number]) => sum),
);
const smooth = windowSliding(3, summing<number>());
const total = running(summing<number>());

if (way === 'async') {
  const { signal } = new AbortController();
  await streamAsync(rows, { signal })
    .gather(sums)
    .gather(pairs)
    .gather(smooth)
    .gather(total)
    .forEach(() => {});
} else {
  const totals = stream(rows).gather(sums).gather(pairs).gather(smooth).gather(total);
  if (way === 'collected') totals.count();
  else for (const each of totals) void each;
}
console.log(peak());
