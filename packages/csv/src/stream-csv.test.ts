import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { constants, gzipSync } from 'node:zlib';
import { csvSchema, streamCsv } from '@foldwise/csv';
import { collectAsync, counting, head, toArray } from 'foldwise';
import { chunksOf } from '../test/read.js';

const numbers = csvSchema({ n: 'number' });
const all = (source, schema = numbers) => collectAsync(streamCsv(source, schema), toArray());
const unfinishedGzip = (text) => gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH });
const MANY = ['n', ...Array.from({ length: 40_000 }, (_, i) => (i * 7919) % 100_003), ''].join(
  '\n',
);

it.each([
  ['a Node stream', () => Readable.from([Buffer.from('n\n1'), Buffer.from('2\n')])],
  ['a web stream', () => new Blob(['n\n12']).stream()],
  ['text, some of it empty', () => ['', 'n\r', '', '\n12']],
  ['promises', () => [Promise.resolve('n\n'), '12']],
])('reads %s', async (_, source) => expect(await all(source())).toEqual([{ n: 12 }]));

it('joins the halves of a surrogate pair', async () => {
  expect(await all('a\n😀'.split(''), csvSchema({ a: 'text' }))).toEqual([{ a: '😀' }]);
});

it.each([(text) => Buffer.from(text), gzipSync])('lets a source reuse its buffer', async (pack) => {
  function* refilled() {
    const buffer = Buffer.alloc(1000);
    for (const chunk of chunksOf(pack(MANY), 1000)) yield buffer.subarray(0, chunk.copy(buffer));
  }
  expect(JSON.stringify(await all(refilled()))).toBe(JSON.stringify(await all([MANY])));
});

describe('gzip', () => {
  const archive = gzipSync(MANY);

  it('is unpacked, also from several members', async () => {
    const bytes = Buffer.concat([gzipSync('n\n1\n'), gzipSync('2\n')]);
    expect(await all(chunksOf(bytes, 1))).toEqual([{ n: 1 }, { n: 2 }]);
  });

  it.each([2, 50_000, -8, -1])('is an error if it is cut off at byte %i', async (end) => {
    await expect(all([archive.subarray(0, end)])).rejects.toThrow('cut off or damaged');
  });

  it('is an error if its checksum is wrong', async () => {
    const damaged = Buffer.from(archive);
    damaged[damaged.length - 6] ^= 1;
    await expect(all([damaged])).rejects.toThrow('cut off or damaged');
  });

  it('passes on the error of its source', async () => {
    const error = new Error('The network is down');
    async function* failing() {
      yield archive.subarray(0, 1000);
      throw error;
    }
    await expect(all(failing())).rejects.toBe(error);
  });

  it('reads no further ahead than a slow consumer needs', async () => {
    let reads = 0;
    function* endless() {
      for (;;) yield (reads++, archive);
    }
    const rows = streamCsv(endless(), numbers)[Symbol.asyncIterator]();
    await rows.next();
    await sleep(50);
    expect(reads).toBe(1);
    await rows.return();
  });

  it('leaves an unfinished upload open for the answer to a bad row', async () => {
    const server = createServer((upload, response) => {
      all(upload).catch((error) => response.writeHead(400).end(String(error.line)));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
    try {
      upload.write(unfinishedGzip('n\n1\nx\n'));
      const [response] = await once(upload, 'response');
      expect([response.statusCode, String(await response.toArray())]).toEqual([400, '3']);
    } finally {
      upload.on('error', () => {}).destroy();
      server.close().closeAllConnections();
    }
  });
});

describe('a live source', () => {
  /** The values that have come out after each chunk. */
  async function progress(chunks, options?) {
    const source = new PassThrough();
    const values = [];
    const done = (async () => {
      for await (const { n } of streamCsv(source, csvSchema({ n: 'number' }, options))) {
        values.push(n);
      }
    })();
    const steps = [];
    for (const chunk of chunks) {
      source.write(chunk);
      await setImmediate();
      steps.push(values.splice(0));
    }
    source.end();
    await done;
    return [...steps, values];
  }

  it.each(['\n', '\r'])('gives each row once it ends with %j', async (end) => {
    expect(await progress([`n${end}1${end}2`, `.5${end}`])).toEqual([[1], [2.5], []]);
  });

  it('waits only until a later row settles a cell', async () => {
    const chunks = ['n;x\n1;\n1.200;\n', '2;\n', '3,5;\n', '4.000;\n'];
    expect(await progress(chunks)).toEqual([[1], [], [1200, 2, 3.5], [4000], []]);
  });

  it('holds back the rows that may be the footer', async () => {
    const chunks = ['n\n1\n', '2\n', '3\n'];
    expect(await progress(chunks, { footerRows: 1 })).toEqual([[], [1], [2], []]);
  });

  it.each([
    ['before the first read', undefined],
    ['while a read is pending', 'n\n1'],
    ['while gzip waits', unfinishedGzip('n\n1')],
  ])('is closed by leaving %s, and its unfinished line is no row', async (_, chunk) => {
    const source = new PassThrough();
    const rows = streamCsv(source, numbers)[Symbol.asyncIterator]();
    const pending = chunk && (source.write(chunk), rows.next());
    await sleep(20);
    await rows.return();
    expect(source.destroyed).toBe(true);
    expect((await pending)?.value).toBeUndefined();
  });

  it('is closed by an early stop, a bad row and an abort', async () => {
    const sources = ['n\n1\n', 'n\nx\n', 'n\n'].map((text) => {
      const source = new PassThrough();
      source.write(text);
      return source;
    });
    const [stopped, bad, aborted] = sources.map((source) => streamCsv(source, numbers));
    expect(await collectAsync(stopped, head(1))).toEqual([{ n: 1 }]);
    await expect(collectAsync(bad, counting())).rejects.toMatchObject({ line: 2 });
    const signal = AbortSignal.timeout(10);
    await expect(collectAsync(aborted, counting(), { signal })).rejects.toThrow('timeout');
    expect(sources.map(({ destroyed }) => destroyed)).toEqual([true, true, true]);
  });
});

it('refuses what is not a source of chunks', async () => {
  const lines = createInterface({ input: Readable.from(['n\n1\n']) });
  expect(() => streamCsv(lines, numbers)).toThrow('drops the line ends');
  expect(() => streamCsv('sales.csv', numbers)).toThrow('readCsv for a path');
  expect(() => streamCsv(new Blob([]), numbers)).toThrow("a file's stream()");
  await expect(all([{ n: 1 }])).rejects.toThrow('a chunk must be text or bytes, but got {n: 1}');
});
