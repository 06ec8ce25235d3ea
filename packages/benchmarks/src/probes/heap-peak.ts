import { generateRows, type Row } from '../rows.js';

/** Rows that note, five times along the way, the most heap that is live. */
export function watchedRows(count: number): { rows: Generator<Row>; peak: () => number } {
  let peak = 0;
  function* rows(): Generator<Row> {
    for (const row of generateRows(count)) {
      yield row;
      if ((row.id + 1) % (count / 5) > 0) continue;
      (gc as () => void)();
      peak = Math.max(peak, process.memoryUsage().heapUsed);
    }
  }
  return { rows: rows(), peak: () => peak };
}
