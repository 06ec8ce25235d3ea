import { averaging, flatMapping, groupingBy, summing, teeing } from 'foldwise';
import { defineJob } from 'foldwise/parallel';
import { ID3, parseBlocks, V1, V3 } from './parse.js';

export default defineJob({
  url: import.meta.url,
  read: parseBlocks,
  collector: () =>
    flatMapping(
      (rows: string[][]) => rows,
      groupingBy(
        (row) => row[ID3],
        teeing({ v1: summing((row) => Number(row[V1])), v3: averaging((row) => Number(row[V3])) }),
      ),
    ),
});
