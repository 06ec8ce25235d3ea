// small-heap.test.ts passes the bound with real bins. Here the tally is read and set, to be quick.

import { tallyOfResult } from '@foldwise/core/internal';
import * as f from 'foldwise';
import { itself } from '../../../test/plain.js';

/** Makes a hundred empty bins, and gives the tally after them. */
const tallied = f.collectingAndThen(
  f.binningByPeriod(() => null, 'year', f.counting(), { from: '1901-01-01', to: '2000-01-01' }),
  () => tallyOfResult().emptyBins,
);

test.each([
  ['groupingBy', f.groupingBy(itself, tallied)],
  ['groupingBySorted', f.groupingBySorted(itself, tallied)],
  ['teeing', f.teeing([tallied, tallied, tallied])],
  ['annotating', f.annotating(tallied, (_, tally) => tally, { by: itself })],
])('the empty bins in %s add up, afresh for each result', (_, collector) => {
  const run = f.accumulate(collector);
  run.addAll([1, 2, 3]);
  for (const result of [run.result(), run.result(), f.collect([1, 2, 3], collector)]) {
    expect([...result.values()]).toEqual([100, 200, 300]);
  }
});

test('a result may have five million, and ten more for each bin that took an item', () => {
  const earlier = f.collectingAndThen(f.counting(), () => (tallyOfResult().emptyBins += 5e6));
  const collector = f.teeing([earlier, f.binning(itself, { width: 1 })]);
  expect(() => f.collect([0, 22], collector)).toThrow(/^binning: .* over five million empty bins/);
  expect(f.collect([0, 21], collector)[1]).toHaveLength(22);
});
