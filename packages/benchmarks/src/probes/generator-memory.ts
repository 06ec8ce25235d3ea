// Runs a workload over a generator, and prints the most heap that was live along the way.

import { generateRows, type Row } from '../rows.js';
import { statisticsByKey, statisticsByRegion } from '../workloads/statistics.js';
import { topByShop } from '../workloads/top.js';

const name = process.argv[2];
const count = Number(process.argv[3]);
let peak = 0;

function* rows(): Generator<Row> {
  for (const row of generateRows(count)) {
    yield row;
    if ((row.id + 1) % (count / 5) > 0) continue;
    (gc as () => void)();
    peak = Math.max(peak, process.memoryUsage().heapUsed);
  }
}

(name === statisticsByKey.name ? statisticsByRegion : topByShop)(rows());
console.log(peak);
