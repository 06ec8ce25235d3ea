import { collectPartitions } from '@foldwise/core';
import fc from 'fast-check';
import { list, take } from '../../test/collectors.js';
import { heldSource, range, sourcesOf, thenThrow } from '../../test/sources.js';

/** Runs the parts, and lets them finish in the given order. */
async function finishing(order, partitions, collector) {
  const parts = partitions.map(heldSource);
  const run = Promise.allSettled([collectPartitions(sourcesOf(parts), collector)]);
  for (const index of order) await parts[index].release();
  return (await run)[0];
}

const schedules = fc
  .array(fc.array(fc.nat(99), { maxLength: 3 }), { minLength: 1, maxLength: 12, size: 'max' })
  .chain((partitions) =>
    fc.record({
      partitions: fc.constant(partitions),
      order: fc.shuffledSubarray(range(partitions.length), { minLength: partitions.length }),
      n: fc.nat(20),
      failing: fc.nat(partitions.length - 1),
    }),
  );

test('parts that finish in any order give the sequential result', async () => {
  const property = fc.asyncProperty(schedules, async ({ partitions, order, n }) => {
    const items = partitions.flat();
    expect((await finishing(order, partitions, list)).value).toEqual(items);
    expect((await finishing(order, partitions, take(n))).value).toEqual(items.slice(0, n));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('in any order, an error counts exactly when a sequential run would reach it', async () => {
  const reason = new Error('mine');
  const property = fc.asyncProperty(schedules, async ({ partitions, order, n, failing }) => {
    const before = partitions.slice(0, failing).flat();
    const sources = partitions.with(failing, thenThrow([], reason));
    expect(await finishing(order, sources, take(n))).toMatchObject(
      before.length >= n ? { value: before.slice(0, n) } : { reason },
    );
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
});

const PARTS = 1000;
const indexes = range(PARTS);

test.each([
  ['in order', indexes, 1],
  ['with the first last', [...indexes.slice(1), 0], 2],
  ['odd ones first', indexes.toSorted((a, b) => (b % 2) - (a % 2)), 2],
  ['in reverse', indexes.toReversed(), Math.log2(PARTS)],
])('merging parts that finish %s copies each item few times', async (_, order, copiesEach) => {
  let copies = 0;
  const combiner = (left, right) => ((copies += right.length), list.combiner(left, right));
  const partitions = indexes.map((index) => [index]);
  expect((await finishing(order, partitions, { ...list, combiner })).value).toEqual(indexes);
  expect(copies).toBeLessThanOrEqual(copiesEach * PARTS);
});

test('states are merged as they arrive, so few are held', async () => {
  let held = 0;
  let most = 0;
  const collector = {
    ...list,
    supplier: () => ((most = Math.max(most, ++held)), []),
    combiner: (left, right) => (held--, list.combiner(left, right)),
  };
  const partitions = indexes.map((index) => [index]);
  expect(await collectPartitions(partitions, collector, { concurrency: 4 })).toEqual(indexes);
  expect(most).toBeLessThanOrEqual(8);
});
