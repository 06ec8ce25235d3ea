// Gives distinct numbers to a sketch in each of some groups. Prints the bytes that are then in use,
// or with `added`, how many more that is than before.

import { accumulate, approxDistinctCount, approxQuantiles, groupingBy, samplingBy } from 'foldwise';

const [name, count, groups, figure] = process.argv.slice(2);
const sketch = {
  approxDistinctCount: approxDistinctCount<number>(),
  approxQuantiles: approxQuantiles([0.5, 0.95], (id: number) => id / 7),
  samplingBy: samplingBy(100, (id: number) => id),
}[name];
if (!sketch) throw new Error(`There is no sketch ${name}`);

function used(): number {
  (gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const [idCount, groupCount] = [Number(count), Number(groups)];
const run = accumulate(groupingBy<number, number, unknown>((id) => id % groupCount, sketch));
const before = figure === 'added' ? used() : 0;
for (let id = 0; id < idCount; id++) run.add(id);
const bytes = used() - before;
// This also keeps the states alive until now.
if (run.result().size !== groupCount) throw new Error('Some groups are missing');
console.log(bytes);
