import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { stream, streamAsync } from 'foldwise';
import { throwing } from '../../core/test/collectors.js';
import { asyncSource, naturals, range, SOURCES, thenThrow } from '../../core/test/sources.js';

const error = new Error('mine');

describe.each(SOURCES)('%s', (_, open) => {
  test('is cut into batches, of which the last may be shorter', async () => {
    expect(
      await streamAsync(open(range(5)).source)
        .batch(2)
        .toArray(),
    ).toEqual([[0, 1], [2, 3], [4]]);
    expect(await streamAsync(open([]).source).batch(2).toArray()).toEqual([]);
  });

  test('is read no further than the batches that are asked for', async () => {
    const { source, log } = open(naturals());
    expect(await streamAsync(source).batch(2, { maxWait: 60_000 }).limit(2).count()).toBe(2);
    expect(log).toEqual({ reads: 4, closes: 1 });
  });
});

test('a sync stream has batches too', () => {
  expect(stream(range(3)).batch(2).toArray()).toEqual([[0, 1], [2]]);
  expect(stream(range(3)).batch(Infinity).toArray()).toEqual([[0, 1, 2]]);
});

test('takes the outputs of any steps, and can be run again', async () => {
  const chain = streamAsync([3, 1, 2]).sorted().flatMap(range).batch(4);
  expect(await chain.toArray()).toEqual([
    [0, 0, 1, 0],
    [1, 2],
  ]);
  expect(await chain.batch(1).findFirst()).toEqual([[0, 0, 1, 0]]);
  expect(await streamAsync([0]).flatMap(naturals).batch(2).findFirst()).toEqual([0, 1]);
});

test.each([
  ['the source', () => streamAsync(thenThrow([0, 1, 2], error))],
  ['a step', () => streamAsync(naturals()).map((n) => (n < 3 ? n : throwing(error)()))],
])('the open batch comes out before an error of %s', async (_, chain) => {
  const seen = [];
  await expect(
    chain()
      .batch(2)
      .forEach((batch) => seen.push(batch)),
  ).rejects.toBe(error);
  expect(seen).toEqual([[0, 1], [2]]);
});

test('a batch comes out in time from a source that never lets a timer fire', async () => {
  const rare = streamAsync(asyncSource(naturals()).source).filter((n) => n === 0);
  expect(await rare.batch(Infinity, { maxWait: 2 }).findFirst()).toEqual([0]);
});

test.each([
  [0, {}, 'batch: size must be an integer from 1, or Infinity, but got 0'],
  [2, { maxwait: 5 }, 'batch: an option must be one of maxWait, but got "maxwait"'],
  ...[-1, NaN, 2 ** 31, '5', null].map((maxWait) => [2, { maxWait }, 'batch: maxWait must be']),
])('refuses the size %p with %p', (size, options, message) => {
  expect(() => streamAsync([]).batch(size, options)).toThrow(message);
});

describe('on a schedule', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /** Item i takes `gaps[i]` ms to read. After the last, the source ends, fails or falls silent. */
  function scheduled({ gaps, ending }) {
    const log = { reads: 0, closes: 0, pending: 0, mostPending: 0, arrivals: [] };
    let timer;
    async function next() {
      const i = log.reads++;
      log.mostPending = Math.max(log.mostPending, ++log.pending);
      await new Promise((resolve) => {
        if (i < gaps.length || ending !== 'silence') timer = setTimeout(resolve, gaps[i] ?? 10);
      });
      log.pending--;
      if (i < gaps.length) return { value: log.arrivals.push(jest.now()) - 1 };
      log.isOver = true;
      if (ending === 'error') throw error;
      return { done: true };
    }
    const close = async () => (log.closes++, clearTimeout(timer), { done: true });
    return { log, source: { [Symbol.asyncIterator]: () => ({ next, return: close }) } };
  }

  /** Loops over the batches, and notes when each was asked for and when it came. */
  async function play(plan) {
    const { size, maxWait, work, stop, stopAt } = plan;
    const { source, log } = scheduled(plan);
    const controller = new AbortController();
    const chain = streamAsync(source, { signal: controller.signal });
    const batched = (plan.hasSteps ? chain.map(Number) : chain).batch(size, { maxWait });
    const iterator = batched[Symbol.asyncIterator]();
    const stopper = setTimeout(() => {
      log.stoppedAt = jest.now();
      if (stop === 'abort') controller.abort('aborted');
      else void iterator.return();
    }, stopAt);
    const batches = [];
    async function loop() {
      let askedAt = jest.now();
      for await (const items of iterator) {
        const batch = { items, askedAt, at: jest.now() };
        batches.push(batch);
        const busy = work[batches.length % work.length];
        if (busy > 0) await sleep(busy);
        batch.readAhead = log.reads - (items.at(-1) + 1);
        askedAt = jest.now();
      }
    }
    const outcome = loop()
      .catch((thrown) => thrown)
      .then((thrown) => (clearTimeout(stopper), { thrown, timers: jest.getTimerCount() }));
    await jest.advanceTimersByTimeAsync(10_000);
    const listeners = getEventListeners(controller.signal, 'abort').length;
    return { batches, log, listeners, ...(await outcome) };
  }

  const tens = (max) => fc.nat(max).map((n) => n * 10);
  const plans = fc.record({
    gaps: fc.array(fc.constantFrom(10, 10, 20, 90), { maxLength: 8 }),
    ending: fc.constantFrom('end', 'error', 'silence'),
    hasSteps: fc.boolean(),
    size: fc.constantFrom(1, 2, 3, Infinity),
    maxWait: fc.constantFrom(5, 25, 65),
    work: fc.array(tens(8), { minLength: 1, maxLength: 3 }),
    stop: fc.constantFrom('abort', 'return'),
    stopAt: fc.oneof(
      tens(30).map((ms) => ms + 2),
      fc.constant(5002),
    ),
  });

  test('every item comes out once, in order and on time, and nothing is left', async () => {
    const property = fc.asyncProperty(plans, async (plan) => {
      const { batches, log, listeners, thrown, timers } = await play(plan);
      const items = batches.flatMap((batch) => batch.items);
      const isStoppedEarly = log.stoppedAt !== undefined && plan.stopAt < 5000;
      expect(items).toEqual(range(isStoppedEarly ? items.length : plan.gaps.length));
      for (const [i, { items, askedAt, at, readAhead }] of batches.entries()) {
        const due = Math.max(log.arrivals[items[0]] + plan.maxWait, askedAt);
        expect(items.length).toBeGreaterThan(0);
        expect(items.length).toBeLessThanOrEqual(plan.size);
        if (items.length === plan.size || (log.isOver && i === batches.length - 1)) {
          expect(at).toBeLessThanOrEqual(due);
        } else expect(at).toBe(due);
        expect(readAhead).toBeLessThanOrEqual(1);
      }
      if (log.stoppedAt !== undefined) expect(thrown).toBe({ abort: 'aborted' }[plan.stop]);
      else expect(thrown).toBe({ error }[plan.ending]);
      expect(log.mostPending).toBe(1);
      expect([log.closes, timers, listeners]).toEqual([log.isOver ? 0 : 1, 0, 0]);
    });
    await fc.assert(property, { seed: 21, numRuns: 120 });
  });

  test('a stuck generator is left at once, with no timer to advance', async () => {
    async function* stuck() {
      yield 1;
      await new Promise(() => {});
    }
    const iterator = streamAsync(stuck()).batch(2, { maxWait: 50 })[Symbol.asyncIterator]();
    const read = iterator.next();
    await jest.advanceTimersByTimeAsync(10);
    await iterator.return();
    expect([await read, jest.getTimerCount()]).toEqual([{ done: true }, 0]);
  });
});
