import { approxDistinctCount, groupingBy, median, teeing } from 'foldwise';
import { defineJob } from 'foldwise/parallel';
import { saving } from 'foldwise/saved';

export const report = groupingBy(
  (n: number) => new Date(n % 3),
  teeing({ middle: median(), different: approxDistinctCount(undefined, { precision: 6 }) }),
);

export default defineJob({
  url: __filename,
  read: (numbers: number[]) => numbers,
  collector: () => saving('numbers/1', report),
});
