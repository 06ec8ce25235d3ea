import { inNewProcess } from '../new-process.js';
import type { Downstream } from '../probes/group-memory.js';
import type { Check } from './check.js';

const GROUPS = 250_000;

export const groupMemory: Check[] = [
  bytesOf('count, sum, min and max', 'statistics', 110),
  bytesOf('maxBy', 'maxBy', 150),
];

function bytesOf(name: string, downstream: Downstream, atMost: number): Check {
  return {
    name: `bytes for each group: ${name}`,
    method: `The growth of the heap and of typed arrays, after a full collection, over a run that has made ${GROUPS.toLocaleString('en')} groups with integer keys. It includes the key table, and not the items or the result.`,
    atMost,
    measure: () => inNewProcess('group-memory', [downstream, GROUPS]),
  };
}
