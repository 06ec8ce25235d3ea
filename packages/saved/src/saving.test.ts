import { collect, counting, groupingBy, head, toArray } from 'foldwise';
import { collectParallel } from 'foldwise/parallel';
import { resume, saving } from 'foldwise/saved';
import { endless, range } from '../../collectors/test/runs.js';
import job, { report } from '../test/saving-job.js';
import { expectIdentical } from '../test/source-of.js';

test('it has the characteristics of its collector, but for IDENTITY_FINISH', () => {
  expect([...saving('id', counting()).characteristics]).toEqual(['CONCURRENT', 'UNORDERED']);
  expect([...saving('id', toArray()).characteristics]).toEqual([]);
});

test('it stops when its collector does', () => {
  const { source, counts } = endless();
  expect(resume('id', head(2), collect(source, saving('id', head(2)))).result()).toEqual([0, 1]);
  expect(counts).toEqual({ reads: 2, closings: 1 });
});

test('below a grouping, it gives a text for each group', () => {
  const texts = collect('abacab', groupingBy(String, saving('id', counting())));
  const counts = Array.from(texts.values(), (text) => resume('id', counting(), text).result());
  expect(counts).toEqual([3, 2, 1]);
});

test('it is the collector of a job on threads', async () => {
  const parts = [range(100), range(7), range(300)];
  const text = await collectParallel(job, parts, { threads: 2 });
  expectIdentical(resume('numbers/1', report, text).result(), collect(parts.flat(), report));
});
