import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { collectAsync, collectPartitions } from '@foldwise/core';
import { count, list, take } from '../../test/collectors.js';
import { heldSource, settle, thenThrow, webSource } from '../../test/sources.js';

const error = new Error('mine');

test.each([
  ['ends', [1], list],
  ['is stopped early', [1, 2], take(1)],
  ['fails', thenThrow([1], error), list],
])('a web stream that %s is left unlocked', async (_, items, collector) => {
  const { source } = webSource(items);
  await Promise.allSettled([collectAsync(source, collector)]);
  expect(source.locked).toBe(false);
});

test('a web stream needs no async iterator, which some browsers lack', async () => {
  const { source } = webSource([1, 2]);
  expect(await collectAsync({ getReader: () => source.getReader() }, list)).toEqual([1, 2]);
});

test('a Node stream that fails while it waits its turn fails the run, not the process', async () => {
  const first = heldSource([1]);
  const second = new Readable({ read() {} });
  const run = collectPartitions([first.source, second], list, { concurrency: 1 });
  second.destroy(error);
  await settle();
  await Promise.all([first.release(), expect(run).rejects.toBe(error)]);
});

test('a readline interface loses no line while it waits its turn', async () => {
  const first = heldSource(['a']);
  const second = createInterface({ input: Readable.from(['b\nc\n']) });
  const run = collectPartitions([first.source, second], list, { concurrency: 1 });
  await once(second, 'close');
  await first.release();
  expect(await run).toEqual(['a', 'b', 'c']);
});

test('a server can still answer a request that it stopped reading early', async () => {
  const firstChunk = { ...count, isDone: (chunks) => chunks > 0 };
  const server = createServer(async (incoming, response) => {
    await collectAsync(incoming, firstChunk);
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
