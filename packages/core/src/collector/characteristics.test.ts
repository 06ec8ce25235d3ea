import { accumulate, collect, collectAsync, Collector, collectPartitions } from '@foldwise/core';
import { count, flagsOf, list, take } from '../../test/collectors.js';
import { heldSource, naturals, sourcesOf, syncSource } from '../../test/sources.js';

const { supplier, accumulator, combiner, finisher } = list;

describe('Collector.of', () => {
  test.each([
    [{ combiner, finisher }, []],
    [{ combiner }, ['IDENTITY_FINISH']],
    [{ finisher }, ['SEQUENTIAL']],
    [{ combiner, finisher, isDone: () => false }, ['SHORT_CIRCUIT']],
    [{ characteristics: ['UNORDERED'] }, ['IDENTITY_FINISH', 'SEQUENTIAL', 'UNORDERED']],
    [{ combiner, finisher, characteristics: new Set(['CONCURRENT']).values() }, ['CONCURRENT']],
  ])('adds what follows from the members: case %#', (members, flags) => {
    expect(flagsOf(Collector.of({ supplier, accumulator, ...members }))).toEqual(flags);
  });

  test('keeps the characteristics of a collector that it wraps', () => {
    const inner = Collector.of({
      ...count,
      finisher: undefined,
      isDone: () => false,
      characteristics: ['UNORDERED'],
    });
    const wrapper = Collector.of({ ...inner, accumulator: (state) => state + 2 });
    expect(flagsOf(wrapper)).toEqual(['IDENTITY_FINISH', 'SHORT_CIRCUIT', 'UNORDERED']);
  });

  test('makes a set that nobody can change', () => {
    const declared = new Set(['UNORDERED']);
    const collector = Collector.of({ ...list, characteristics: declared });
    declared.clear();
    expect(() => collector.characteristics.add('CONCURRENT')).toThrow(/read-only/);
    expect(flagsOf(collector)).toEqual(['UNORDERED']);
  });
});

/** Runs three parts that finish last to first, on a list that shows what the runner did. */
async function runBackwards(characteristics) {
  const spies = { supplier: jest.fn(supplier), combiner: jest.fn(combiner) };
  const parts = ['a', 'b', 'c'].map(heldSource);
  const run = collectPartitions(sourcesOf(parts), { ...list, ...spies, characteristics });
  for (const part of parts.toReversed()) await part.release();
  return {
    order: (await run).join(''),
    states: spies.supplier.mock.calls.length,
    merges: spies.combiner.mock.calls.length,
  };
}

test('UNORDERED merges parts as they finish', async () => {
  expect(await runBackwards([])).toMatchObject({ order: 'abc', merges: 2 });
  expect(await runBackwards(['UNORDERED'])).toMatchObject({ order: 'cba', merges: 2 });
});

describe('CONCURRENT', () => {
  const characteristics = ['CONCURRENT', 'UNORDERED'];

  test('with UNORDERED feeds one state, and calls no combiner', async () => {
    expect(await runBackwards(characteristics)).toEqual({ order: 'cba', states: 1, merges: 0 });
  });

  test('alone keeps the order of the parts', async () => {
    expect(await runBackwards(['CONCURRENT'])).toMatchObject({ order: 'abc', merges: 2 });
  });

  test('shares a primitive state too, with no need of a combiner', async () => {
    const collector = Collector.of({ ...count, combiner: undefined, characteristics });
    const parts = ['ab', 'cde'].map(heldSource);
    const run = collectPartitions(sourcesOf(parts), collector);
    await Promise.all(parts.map((part) => part.release()));
    expect(await run).toBe(5);
  });

  test('stops every source once the shared state is done', async () => {
    const parts = [heldSource('never'), syncSource('ab'), syncSource(naturals())];
    const run = collectPartitions(sourcesOf(parts), { ...take(3), characteristics });
    expect(await run).toEqual(['a', 'b', 0]);
    expect(parts.map(({ log }) => log.closes)).toEqual([1, 0, 1]);
  });
});

describe('IDENTITY_FINISH', () => {
  test.each([
    [['IDENTITY_FINISH'], 0],
    [[], 3],
  ])('as %j costs %i calls of the finisher in three runs', async (characteristics, calls) => {
    const collector = { ...list, finisher: jest.fn(finisher), characteristics };
    expect(collect([1], collector)).toEqual([1]);
    expect(await collectAsync([1], collector)).toEqual([1]);
    expect(await collectPartitions([[1], [2]], collector)).toEqual([1, 2]);
    expect(collector.finisher).toHaveBeenCalledTimes(calls);
  });

  test('still copies a state that goes on taking items', () => {
    const live = accumulate({ ...list, characteristics: ['IDENTITY_FINISH'] });
    const before = live.result();
    live.add(1);
    expect([before, live.result()]).toEqual([[], [1]]);
  });
});

test('SHORT_CIRCUIT ends a run over an endless source', async () => {
  expect(collect(naturals(), take(2))).toEqual([0, 1]);
  expect(await collectAsync(naturals(), take(2))).toEqual([0, 1]);
  expect(await collectPartitions([['a'], naturals()], take(2))).toEqual(['a', 0]);
});

describe('SEQUENTIAL', () => {
  test.each([
    ['derived', { combiner: undefined }],
    ['declared', { characteristics: ['SEQUENTIAL'] }],
  ])('%s refuses a split before any work starts', async (_, members) => {
    const collector = { ...list, supplier: jest.fn(supplier), ...members };
    const { source, log } = syncSource([1]);
    await expect(collectPartitions([source], collector)).rejects.toThrow(
      /^collectPartitions: the collector is SEQUENTIAL/,
    );
    expect(log).toEqual({ reads: 0, closes: 1 });
    expect(collector.supplier).not.toHaveBeenCalled();
    expect(collect([1, 2], collector)).toEqual([1, 2]);
  });

  test('has a combiner that throws', () => {
    expect(() => Collector.of({ supplier, accumulator }).combiner([], [])).toThrow(/no combiner/);
  });
});
