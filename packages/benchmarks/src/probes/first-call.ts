// Prints the time of a workload's first call, as a multiple of the loop's first call.

import { makeRows, ROW_COUNT } from '../rows.js';
import { timeOnce } from '../timing.js';
import { WORKLOADS } from '../workloads/index.js';

const [{ arrangement, loop, foldwise }] = WORKLOADS.filter(({ name }) => name === process.argv[2]);
const rows = makeRows(ROW_COUNT, arrangement);
const foldwiseMs = timeOnce(() => foldwise(rows));
console.log(foldwiseMs / timeOnce(() => loop(rows)));
