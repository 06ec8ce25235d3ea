import { EventEmitter, on, once } from 'node:events';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { streamAsync, windowFixed } from 'foldwise';
import { asyncSource, heldSource, naturals, settle, syncSource } from '../../core/test/sources.js';

const error = new Error('mine');
const DONE = { done: true, value: undefined };
const never = () => new Promise(() => {});
const iteratorOf = (chain) => chain[Symbol.asyncIterator]();

/** Sources that stay silent. `closes` says how often each has been closed. */
const SILENT = {
  'the events of an emitter'() {
    const bus = new EventEmitter();
    return { source: on(bus, 'tick'), closes: () => 1 - bus.listenerCount('tick') };
  },
  'an iterator whose read never ends'() {
    const { source, log } = heldSource([1]);
    return { source, closes: () => log.closes };
  },
  'a generator that is stuck'() {
    const source = (async function* () {
      yield await never();
    })();
    const close = jest.spyOn(source, 'return');
    return { source, closes: () => close.mock.calls.length };
  },
  'a Node stream'() {
    const destroy = jest.fn((error, callback) => callback(error));
    return {
      source: new Readable({ read() {}, destroy }),
      closes: () => destroy.mock.calls.length,
    };
  },
  'a web stream'() {
    const cancel = jest.fn();
    const source = new ReadableStream({ cancel });
    return { source, closes: () => (source.locked ? 0 : cancel.mock.calls.length) };
  },
  'a readline interface'() {
    const source = createInterface({ input: new PassThrough() });
    return { source, closes: () => 1 - source.listenerCount('line') };
  },
};

describe.each(Object.entries(SILENT))('a pending read of %s', (_, open) => {
  describe.each([
    ['a filter', (chain) => chain.filter(() => false)],
    ['a batch', (chain) => chain.batch(2, { maxWait: 60_000 }).map(String)],
    ['another stream', (chain) => streamAsync(chain)],
  ])('behind %s', (_, addSteps) => {
    test('is ended by return', async () => {
      const { source, closes } = open();
      const iterator = iteratorOf(addSteps(streamAsync(source)));
      const reads = [iterator.next(), iterator.next()];
      await settle();
      expect(await Promise.all([...reads, iterator.return()])).toEqual([DONE, DONE, DONE]);
      expect(closes()).toBe(1);
      expect([await iterator.next(), await iterator.return(), closes()]).toEqual([DONE, DONE, 1]);
    });

    test.each([undefined, error])('is ended by destroy(%p) of a wrapping stream', async (cause) => {
      const { source, closes } = open();
      const wrapper = Readable.from(addSteps(streamAsync(source))).resume();
      await settle();
      const outcome = await once(wrapper.destroy(cause), 'close').catch((thrown) => [thrown]);
      expect([outcome[0], closes()]).toEqual([cause, 1]);
    });

    test('is ended by an abort', async () => {
      const { source, closes } = open();
      const controller = new AbortController();
      const read = iteratorOf(addSteps(streamAsync(source, { signal: controller.signal }))).next();
      await settle();
      controller.abort(error);
      await expect(read).rejects.toBe(error);
      expect(closes()).toBe(1);
    });
  });
});

test('a server can still answer a request that it left during a pending read', async () => {
  const server = createServer(async (incoming, response) => {
    await streamAsync(incoming).batch(100, { maxWait: 1 }).findFirst();
    response.writeHead(413).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  try {
    upload.write('the start of a long body');
    const [response] = await once(upload, 'response');
    expect(response.statusCode).toBe(413);
  } finally {
    upload.destroy();
    server.close().closeAllConnections();
  }
});

test('leaving is not taken for the end of the input', async () => {
  const bus = new EventEmitter();
  const iterator = iteratorOf(streamAsync(on(bus, 'tick')).gather(windowFixed(2)));
  const read = iterator.next();
  bus.emit('tick');
  await settle();
  expect(await Promise.all([read, iterator.return()])).toEqual([DONE, DONE]);
});

test.each([syncSource, asyncSource])(
  'a read that ends at once keeps its item: %p',
  async (open) => {
    const { source, log } = open(naturals());
    const iterator = iteratorOf(streamAsync(source));
    const results = await Promise.all([iterator.next(), iterator.return()]);
    expect(results).toEqual([{ done: false, value: 0 }, DONE]);
    expect(log).toEqual({ reads: 1, closes: 1 });
  },
);

test('no step sees an item that comes after return has settled', async () => {
  const { source, release } = heldSource([1]);
  const action = jest.fn();
  const iterator = iteratorOf(streamAsync(source).peek(action));
  await Promise.all([iterator.next(), iterator.return()]);
  await release();
  expect(action).not.toHaveBeenCalled();
});

test('return waits for a source that ends its read and then cleans up, and gives its error', async () => {
  let endRead;
  const cursor = {
    next: () => new Promise((resolve) => (endRead = resolve)),
    async return() {
      endRead(DONE);
      await new Promise((resolve) => setTimeout(resolve, 10));
      throw error;
    },
  };
  const iterator = iteratorOf(streamAsync({ [Symbol.asyncIterator]: () => cursor }));
  const read = iterator.next();
  await expect(iterator.return()).rejects.toBe(error);
  expect(await read).toEqual(DONE);
});

test("return closes a flatMap's iterable, and then the source", async () => {
  const closed = [];
  function* endless(name) {
    try {
      yield* naturals();
    } finally {
      closed.push(name);
    }
  }
  const iterator = iteratorOf(streamAsync(endless('outer')).flatMap(() => endless('inner')));
  await iterator.next();
  await iterator.return();
  expect(closed).toEqual(['inner', 'outer']);
});

test("a flatMap's iterable is closed also if its item comes while a batch is being left", async () => {
  const inner = syncSource(naturals());
  const { source, release } = heldSource([1]);
  const closesSlowly = { ...iteratorOf(source), return: release };
  const chain = streamAsync({ [Symbol.asyncIterator]: () => closesSlowly });
  const iterator = iteratorOf(chain.flatMap(() => inner.source).batch(2));
  expect(await Promise.all([iterator.next(), iterator.return()])).toEqual([DONE, DONE]);
  expect(inner.log).toEqual({ reads: 1, closes: 1 });
});

test('return ends the wait for an output that is a promise', async () => {
  const { source, log } = asyncSource(naturals());
  const iterator = iteratorOf(streamAsync(source).map(never));
  const read = iterator.next();
  await settle();
  expect(await Promise.all([read, iterator.return()])).toEqual([DONE, DONE]);
  expect(log).toEqual({ reads: 1, closes: 1 });
});

test.each([
  ['from outside', (abort) => setTimeout(abort)],
  ['from the action', (abort) => abort()],
])('an abort %s ends a forEach whose action never ends', async (_, arrange) => {
  const { source, log } = asyncSource(naturals());
  const controller = new AbortController();
  const run = streamAsync(source, { signal: controller.signal }).forEach(() => {
    arrange(() => controller.abort(error));
    return never();
  });
  await expect(run).rejects.toBe(error);
  expect(log).toEqual({ reads: 1, closes: 1 });
});

test('the iterator is iterable, and has no enumerable field', async () => {
  const iterator = iteratorOf(streamAsync([1, 2, 3]));
  await iterator.next();
  expect([await streamAsync(iterator).toArray(), Object.keys(iterator)]).toEqual([[2, 3], []]);
});
