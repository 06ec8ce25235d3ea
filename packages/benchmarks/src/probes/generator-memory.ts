// Runs a workload over a generator, and prints the most heap that was live along the way.

import { statisticsByKey, statisticsByRegion } from '../workloads/statistics.js';
import { topByShop } from '../workloads/top.js';
import { watchedRows } from './heap-peak.js';

const name = process.argv[2];
const { rows, peak } = watchedRows(Number(process.argv[3]));

(name === statisticsByKey.name ? statisticsByRegion : topByShop)(rows);
console.log(peak());
