// Prints the bytes that a run holds for each of its groups, when it has read its last item.

import {
  collect,
  type CallableCollector,
  counting,
  groupingBy,
  maxBy,
  maxOf,
  minOf,
  summing,
  teeing,
} from 'foldwise';
import { generateRows, type Row } from '../rows.js';

const DOWNSTREAMS = {
  statistics: teeing({
    count: counting(),
    sum: summing((row: Row) => row.score),
    min: minOf((row: Row) => row.score),
    max: maxOf((row: Row) => row.score),
  }),
  maxBy: maxBy((row: Row) => row.score),
};

export type Downstream = keyof typeof DOWNSTREAMS;

const downstream: CallableCollector<Row, unknown> = DOWNSTREAMS[process.argv[2] as Downstream];
const rows = [...generateRows(Number(process.argv[3]))];

function* measured(): Generator<Row> {
  const before = bytesInUse();
  yield* rows;
  console.log((bytesInUse() - before) / rows.length);
}

collect(
  measured(),
  groupingBy((row) => row.id, downstream),
);

/** Typed arrays lie outside the heap, and a dead one is not freed until the second collection. */
function bytesInUse(): number {
  (gc as () => void)();
  (gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
