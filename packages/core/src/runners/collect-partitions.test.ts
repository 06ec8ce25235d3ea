import { getEventListeners } from 'node:events';
import { collectPartitions } from '@foldwise/core';
import { failingAt, list, take, throwing } from '../../test/collectors.js';
import { asyncSource, heldSource, naturals, nodeSource, settle } from '../../test/sources.js';
import { sourcesOf, syncSource, thenThrow, webSource } from '../../test/sources.js';

const error = new Error('mine');
const closesOf = (parts) => parts.map(({ log }) => log.closes);
const startedOf = (parts) => parts.map(({ log }) => log.reads > 0);

test('reads sources of every kind, in the order given', async () => {
  const parts = [webSource('ab'), nodeSource('c'), asyncSource(''), syncSource('de')];
  expect(await collectPartitions(sourcesOf(parts), list)).toEqual([...'abcde']);
});

test('takes any iterable of sources, and none at all', async () => {
  expect(await collectPartitions(new Set([[1], [2]]).values(), list)).toEqual([1, 2]);
  expect(await collectPartitions([], list)).toEqual([]);
});

describe('concurrency', () => {
  test('is unlimited by default', async () => {
    const parts = ['a', 'b', 'c'].map(heldSource);
    const run = collectPartitions(sourcesOf(parts), list);
    await settle();
    expect(startedOf(parts)).toEqual([true, true, true]);
    for (const part of parts) await part.release();
    expect(await run).toEqual([...'abc']);
  });

  test('starts the next source as soon as any one ends', async () => {
    const parts = ['a', 'b', 'c', 'd'].map(heldSource);
    const run = collectPartitions(sourcesOf(parts), list, { concurrency: 2 });
    await settle();
    expect(startedOf(parts)).toEqual([true, true, false, false]);
    await parts[1].release();
    expect(startedOf(parts)).toEqual([true, true, true, false]);
    for (const part of parts) await part.release();
    expect(await run).toEqual([...'abcd']);
  });
});

describe('an early stop', () => {
  test('closes the running and the waiting sources once', async () => {
    const parts = [asyncSource('abc'), heldSource('d'), heldSource('e')];
    const run = collectPartitions(sourcesOf(parts), take(2), { concurrency: 2 });
    expect(await run).toEqual(['a', 'b']);
    expect(closesOf(parts)).toEqual([1, 1, 1]);
    expect(startedOf(parts)).toEqual([true, true, false]);
  });

  test('in a later part cancels those after it, and waits for those before', async () => {
    const parts = [heldSource('a'), asyncSource('bcd'), heldSource('e')];
    const run = collectPartitions(sourcesOf(parts), take(2));
    await settle();
    expect(closesOf(parts)).toEqual([0, 1, 1]);
    await parts[0].release();
    expect(await run).toEqual(['a', 'b']);
  });

  test('comes when parts are done only together', async () => {
    const sources = ['a', 'b', heldSource('c').source];
    expect(await collectPartitions(sources, take(2))).toEqual(['a', 'b']);
  });

  test('interrupts an endless source that never waits', async () => {
    const skipNumbers = (state, item) => (typeof item === 'number' ? state : [...state, item]);
    const sources = [nodeSource('a').source, naturals()];
    const collector = { ...take(1), accumulator: skipNumbers };
    expect(await collectPartitions(sources, collector)).toEqual(['a']);
  });

  test('reads nothing when the empty state is done', async () => {
    const { source, log } = syncSource('a');
    expect(await collectPartitions([source], take(0))).toEqual([]);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });
});

describe('an error', () => {
  test('fails the run at once, and closes the other sources', async () => {
    const parts = [heldSource('a'), asyncSource('b'), heldSource('c')];
    const run = collectPartitions(sourcesOf(parts), failingAt('b', error), { concurrency: 2 });
    await expect(run).rejects.toBe(error);
    expect(closesOf(parts)).toEqual([1, 1, 1]);
  });

  test.each(['supplier', 'combiner', 'isDone', 'finisher'])(
    'from the %s passes through as the same object',
    async (member) => {
      const collector = { ...list, [member]: throwing(error) };
      await expect(collectPartitions(['a', 'b'], collector)).rejects.toBe(error);
    },
  );

  test('fails the run even if it is undefined', async () => {
    await expect(collectPartitions([thenThrow([], undefined)], list)).rejects.toBeUndefined();
  });

  test.each([
    ['is dropped if the parts before it finish the run', 'ab', { value: ['a', 'b'] }],
    ['stands if they do not', 'a', { reason: error }],
  ])('%s', async (_, items, outcome) => {
    const first = heldSource(items);
    const sources = [first.source, thenThrow([], error), 'yz'];
    const run = Promise.allSettled([collectPartitions(sources, take(2))]);
    await settle();
    await first.release();
    expect(await run).toMatchObject([outcome]);
  });

  test.each([
    ['from a combiner is dropped too', 'ab', { value: ['a', 'b'] }],
    ['from a combiner stands if it is reached', 'a', { reason: error }],
  ])('%s', async (_, items, outcome) => {
    const first = heldSource(items);
    const combiner = (left, right) => {
      if (right.includes('z')) throw error;
      return take(2).combiner(left, right);
    };
    const sources = [first.source, '', 'z', ''];
    const run = Promise.allSettled([collectPartitions(sources, { ...take(2), combiner })]);
    await settle();
    await first.release();
    expect(await run).toMatchObject([outcome]);
  });

  test('in an earlier part wins over an early stop in a later one', async () => {
    const first = heldSource('a');
    const run = collectPartitions([first.source, 'yz'], take(2));
    await settle();
    await Promise.all([first.fail(error), expect(run).rejects.toBe(error)]);
  });
});

describe('an abort', () => {
  test('rejects with the reason, and closes every source once', async () => {
    const parts = ['a', 'b', 'c'].map(heldSource);
    const controller = new AbortController();
    const { signal } = controller;
    const run = collectPartitions(sourcesOf(parts), list, { concurrency: 2, signal });
    await settle();
    controller.abort(error);
    await expect(run).rejects.toBe(error);
    expect(closesOf(parts)).toEqual([1, 1, 1]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('before the start reads nothing', async () => {
    const { source, log } = asyncSource('a');
    const signal = AbortSignal.abort(error);
    await expect(collectPartitions([source], list, { signal })).rejects.toBe(error);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });
});

describe('bad arguments', () => {
  test.each([
    [list, { concurrency: 0 }, /concurrency must be an integer from 1, or Infinity, but got 0/],
    [list, { concurrency: 1.5 }, /concurrency .* but got 1.5/],
    [list, { concurrency: '2' }, /concurrency .* but got "2"/],
    [list, { threads: 2 }, /an option must be one of concurrency, signal, but got "threads"/],
    [list, { signal: true }, /signal must be an AbortSignal/],
    [take, {}, /^collectPartitions: the second argument must be a collector/],
  ])('are shown, and the sources closed: case %#', async (collector, options, message) => {
    const { source, log } = asyncSource('a');
    await expect(collectPartitions([source], collector, options)).rejects.toThrow(message);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });

  test('a bad source closes those before it and after it', async () => {
    const parts = [nodeSource('a'), nodeSource('b')];
    const run = collectPartitions([parts[0].source, 42, parts[1].source], list);
    await expect(run).rejects.toThrow(/^collectPartitions: a source must be .* but got 42/);
    expect(closesOf(parts)).toEqual([1, 1]);
  });

  test('one async source is not a list of sources', async () => {
    await expect(collectPartitions(asyncSource('a').source, list)).rejects.toThrow(
      /sources must be an array of sources/,
    );
  });
});
