import { getEventListeners, once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { stream, streamAsync, summing, windowFixed } from 'foldwise';
import { throwing } from '../../core/test/collectors.js';
import { asyncSource, heldSource, naturals, nodeSource, settle } from '../../core/test/sources.js';
import { SOURCES, thenThrow, webSource } from '../../core/test/sources.js';

const error = new Error('mine');
const isSmall = (n) => n < 3;

async function loop(chain, body = () => {}) {
  for await (const item of chain) await body(item);
}

const ENDS = [
  ['collect', summing()],
  ['toArray'],
  ['count'],
  ['reduce', (a, b) => a - b],
  ['reduce', '>', (text, n) => text + n],
  ['findFirst'],
  ['min'],
  ['max', (n) => n % 10],
  ['anyMatch', isSmall],
  ['allMatch', isSmall],
  ['noneMatch', isSmall],
];

test.each(ENDS.map(([end, ...args]) => [end, args]))(
  "%s gives a promise of a stream's result",
  async (end, args) => {
    const items = [12, 1, 22];
    const promise = streamAsync(asyncSource(items).source)[end](...args);
    await expect(promise).resolves.toEqual(stream(items)[end](...args));
  },
);

describe.each(SOURCES)('%s', (_, open) => {
  const pairsOf = (source, options) => streamAsync(source, options).gather(windowFixed(2));

  describe.each([
    ['for await', loop],
    ['forEach', (chain, body = () => {}) => chain.forEach(body)],
  ])('under %s', (_, each) => {
    test('is held back by a slow consumer', async () => {
      const { source, log } = open(naturals());
      const seen = [];
      await each(pairsOf(source).limit(3), async (pair) => {
        await settle();
        // A Node stream reads one item ahead by itself.
        expect(log.reads - (pair[1] + 1)).toBeLessThanOrEqual(open === nodeSource ? 1 : 0);
        seen.push(...pair);
      });
      expect([seen, log.closes]).toEqual([[0, 1, 2, 3, 4, 5], 1]);
    });

    test('is closed once when the consumer fails', async () => {
      const { source, log } = open(naturals());
      await expect(each(pairsOf(source), () => Promise.reject(error))).rejects.toBe(error);
      expect(log).toEqual({ reads: 2, closes: 1 });
    });

    test('is closed at once by an abort while the consumer works', async () => {
      const { source, log } = open(naturals());
      const controller = new AbortController();
      const closes = [];
      const run = each(pairsOf(source, { signal: controller.signal }), async () => {
        controller.abort(error);
        await settle();
        closes.push(log.closes);
      });
      await expect(run).rejects.toBe(error);
      expect([closes, log]).toEqual([[1], { reads: 2, closes: 1 }]);
    });
  });

  test('is closed once on a break', async () => {
    const { source, log } = open(naturals());
    for await (const [first] of pairsOf(source)) if (first === 2) break;
    expect(log).toEqual({ reads: 4, closes: 1 });
  });

  test('is closed unread by an iterator that is left at once', async () => {
    const { source, log } = open(naturals());
    await pairsOf(source)[Symbol.asyncIterator]().return();
    expect(log).toEqual({ reads: 0, closes: 1 });
  });

  describe.each([
    ['looped', loop],
    ['collected', (chain) => chain.count()],
  ])('%s', (_, run) => {
    test('is closed once when a step throws', async () => {
      const { source, log } = open(naturals());
      await expect(run(pairsOf(source).map(throwing(error)))).rejects.toBe(error);
      expect(log).toEqual({ reads: 2, closes: 1 });
    });

    test('passes its own error on, and flushes no window', async () => {
      const action = jest.fn();
      const chain = pairsOf(open(thenThrow([1], error)).source).peek(action);
      await expect(run(chain)).rejects.toBe(error);
      expect(action).not.toHaveBeenCalled();
    });

    test('is closed unread when the signal has aborted already', async () => {
      const { source, log } = open(naturals());
      await expect(run(pairsOf(source, { signal: AbortSignal.abort(error) }))).rejects.toBe(error);
      expect(log).toEqual({ reads: 0, closes: 1 });
    });

    test('is aborted by a timer, though it never waits', async () => {
      const { source, log } = open(naturals());
      const signal = AbortSignal.timeout(1);
      await expect(run(pairsOf(source, { signal }))).rejects.toHaveProperty('name', 'TimeoutError');
      expect(log.closes).toBe(1);
    });
  });
});

test.each([
  ['an iterator', [1].values()],
  ['an async iterator', asyncSource([1]).source],
  ['a Node stream', nodeSource([1]).source],
  ['a web stream', webSource([1]).source],
])('refuses a second run over %s', async (_, source) => {
  const chain = streamAsync(source);
  expect(await chain.toArray()).toEqual([1]);
  await expect(loop(chain)).rejects.toThrow(/^streamAsync: .* already read/);
  await expect(streamAsync(source).count()).rejects.toThrow(/^streamAsync: .* already read/);
});

test('an abort ends a loop whose read never ends', async () => {
  const { source, log } = heldSource([1]);
  const controller = new AbortController();
  const run = loop(streamAsync(source, { signal: controller.signal }));
  await settle();
  controller.abort(error);
  await expect(run).rejects.toBe(error);
  expect(log).toEqual({ reads: 1, closes: 1 });
});

test('an abort between the outputs of one item ends the loop', async () => {
  const controller = new AbortController();
  const body = jest.fn(() => controller.abort(error));
  const chain = streamAsync([1], { signal: controller.signal }).flatMap(naturals);
  await expect(loop(chain, body)).rejects.toBe(error);
  expect(body).toHaveBeenCalledTimes(1);
});

test('a generator that aborts its own run is closed', async () => {
  const controller = new AbortController();
  const closed = jest.fn();
  function* source() {
    try {
      yield controller.abort(error);
    } finally {
      closed();
    }
  }
  await expect(loop(streamAsync(source(), { signal: controller.signal }))).rejects.toBe(error);
  expect(closed).toHaveBeenCalledTimes(1);
});

test('an error from closing shows after a break, but hides no earlier one', async () => {
  const closing = new Error('closing');
  const source = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: 1 }),
      return: () => Promise.reject(closing),
    }),
  };
  const breakAtOnce = async () => {
    for await (const item of streamAsync(source)) if (item) break;
  };
  await expect(breakAtOnce()).rejects.toBe(closing);
  await expect(loop(streamAsync(source).map(throwing(error)))).rejects.toBe(error);
});

test('leaves no listener on the signal', async () => {
  const { signal } = new AbortController();
  const chain = streamAsync([1, 2], { signal });
  await Promise.allSettled([
    loop(chain),
    loop(chain, throwing(error)),
    loop(chain.map(throwing(error))),
    chain.count(),
  ]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('calls of next that overlap get their items in order', async () => {
  const iterator = streamAsync([1, 2, 3]).gather(windowFixed(2))[Symbol.asyncIterator]();
  const results = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
  expect(results.map(({ value }) => value)).toEqual([[1, 2], [3], undefined]);
});

test('runs again over a source that starts afresh, and awaits the promises of a sync one', async () => {
  const afresh = {
    async *[Symbol.asyncIterator]() {
      yield* [1, 2];
    },
  };
  for (const source of [afresh, [Promise.resolve(1), 2], streamAsync([1, 2])]) {
    const chain = streamAsync(source);
    expect([await chain.toArray(), await chain.skip(1).toArray()]).toEqual([[1, 2], [2]]);
  }
});

test('loses no line of a readline interface between its start and its run', async () => {
  const lines = createInterface({ input: Readable.from(['a\nb\n']) });
  const chain = streamAsync(lines);
  await once(lines, 'close');
  expect(await chain.toArray()).toEqual(['a', 'b']);
  await expect(chain.count()).rejects.toThrow('already read');
});

test('says that a readline interface has closed', async () => {
  const lines = createInterface({ input: Readable.from(['a\n']) });
  await once(lines, 'close');
  await expect(loop(streamAsync(lines))).rejects.toThrow(/^streamAsync: the readline .* closed/);
});

test('a step throws for a bad argument, and an end rejects and closes the source', async () => {
  expect(() => streamAsync(42)).toThrow('streamAsync: a source must be an iterable or a stream');
  expect(() => streamAsync([], { singal: 1 })).toThrow(/^streamAsync: an option .*"singal"/);
  expect(() => streamAsync([], { signal: 1 })).toThrow(/^streamAsync: signal must be/);
  expect(() => streamAsync([]).filter(async () => true)).toThrow(
    'filter: test must be synchronous',
  );
  await expect(streamAsync([]).forEach('x')).rejects.toThrow(/^forEach: .* but got "x"/);
  const { source, log } = asyncSource([1]);
  await expect(streamAsync(source).collect('x')).rejects.toThrow(/^collect: .* but got "x"/);
  expect(log).toEqual({ reads: 0, closes: 1 });
});
