import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { collectAsync, Collector } from '@foldwise/core';
import { count, failingAt, list, take, throwing } from '../../test/collectors.js';
import { heldSource, naturals, settle, SOURCES } from '../../test/sources.js';
import { syncSource, thenThrow } from '../../test/sources.js';

const error = new Error('mine');

describe.each(SOURCES)('%s', (_, open) => {
  test.each([[[]], [[1, 'a', 0]]])('gives its items %j in order', async (items) => {
    expect(await collectAsync(open(items).source, list)).toEqual(items);
  });

  test.each([0, 2])('is closed once, and read no further, after %i items suffice', async (n) => {
    const { source, log } = open(naturals());
    expect(await collectAsync(source, take(n))).toHaveLength(n);
    expect(log).toEqual({ reads: n, closes: 1 });
  });

  test('is closed once when the accumulator throws', async () => {
    const { source, log } = open(naturals());
    await expect(collectAsync(source, failingAt(1, error))).rejects.toBe(error);
    expect(log).toEqual({ reads: 2, closes: 1 });
  });

  test('passes its own error on as the same object', async () => {
    await expect(collectAsync(open(thenThrow([1], error)).source, list)).rejects.toBe(error);
  });

  test('is closed unread when the signal has aborted already', async () => {
    const { source, log } = open(naturals());
    const signal = AbortSignal.abort(error);
    await expect(collectAsync(source, list, { signal })).rejects.toBe(error);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });

  test('is aborted by a timer, though it never waits', async () => {
    const { source, log } = open(naturals());
    const controller = new AbortController();
    setTimeout(() => controller.abort(error));
    await expect(collectAsync(source, count, { signal: controller.signal })).rejects.toBe(error);
    expect(log.closes).toBe(1);
  });

  test.each([
    ['a bad collector', 42, {}, /^collectAsync: the second argument must be a collector.*42/],
    ['a misspelt option', list, { singal: 1 }, /^collectAsync: an option .*"singal"/],
    ['a bad signal', list, { signal: new AbortController() }, /must be an AbortSignal/],
    ['a supplier that throws', { ...list, supplier: throwing(error) }, {}, 'mine'],
  ])('is closed unread after %s', async (_, collector, options, message) => {
    const { source, log } = open([1]);
    await expect(collectAsync(source, collector, options)).rejects.toThrow(message);
    expect(log).toEqual({ reads: 0, closes: 1 });
  });
});

describe('an abort during a read that never ends', () => {
  async function abortWhileReading(source) {
    const controller = new AbortController();
    const run = collectAsync(source, list, { signal: controller.signal });
    await settle();
    controller.abort(error);
    await expect(run).rejects.toBe(error);
  }

  test('closes an iterator, and drops the item that comes late', async () => {
    const { source, log, release } = heldSource([1, 2]);
    await abortWhileReading(source);
    await release();
    expect(log).toEqual({ reads: 1, closes: 1 });
  });

  test('does not wait for a generator', async () => {
    async function* stuck() {
      yield await new Promise(() => {});
    }
    await abortWhileReading(stuck());
  });

  test('destroys a Node stream', async () => {
    const stream = new Readable({ read() {} });
    await abortWhileReading(stream);
    expect(stream.destroyed).toBe(true);
  });

  test('cancels and unlocks a web stream', async () => {
    const cancel = jest.fn();
    const stream = new ReadableStream({ cancel });
    await abortWhileReading(stream);
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });
});

test('awaits the promises in a sync source, as for await does', async () => {
  expect(await collectAsync([Promise.resolve(1), 2], list)).toEqual([1, 2]);
  const { source, log } = syncSource([Promise.reject(error)]);
  await expect(collectAsync(source, list)).rejects.toBe(error);
  expect(log.closes).toBe(1);
});

test("settles only after a generator's async cleanup", async () => {
  const events = [];
  async function* source() {
    try {
      yield* naturals();
    } finally {
      await settle();
      events.push('closed');
    }
  }
  events.push(await collectAsync(source(), take(1)));
  expect(events).toEqual(['closed', [0]]);
});

test('an error from closing shows after an early stop, but hides no earlier one', async () => {
  const closing = new Error('closing');
  const iterator = { next: async () => ({ value: 1 }), return: () => Promise.reject(closing) };
  const source = { [Symbol.asyncIterator]: () => iterator };
  await expect(collectAsync(source, take(1))).rejects.toBe(closing);
  await expect(collectAsync(source, failingAt(1, error))).rejects.toBe(error);
});

test('does not mistake a state with a then for a promise', async () => {
  const supplier = () => Object.assign([], { then: throwing(error) });
  expect(await collectAsync([1], Collector.of({ ...list, supplier }))).toEqual([1]);
});

test('leaves no listener on the signal', async () => {
  const { signal } = new AbortController();
  await collectAsync([1], list, { signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each([
  [42, 'collectAsync: a source must be an iterable or a stream, but got 42'],
  [Promise.resolve([]), 'Await the promise first.'],
])('rejects what is no source: case %#', async (source, message) => {
  await expect(collectAsync(source, list)).rejects.toThrow(message);
});
