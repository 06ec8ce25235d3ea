import fs, { appendFileSync, truncateSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { csvSchema, readCsv, splitCsv, splitFile, streamCsv } from '@foldwise/files';
import { collect, collectAsync, counting, first, toArray } from 'foldwise';
import { Scanner } from '../../csv/src/records/scanner.js';
import { chunksOf } from '../../csv/test/read.js';
import { scratchFolder } from '../../parallel/test/scratch.js';
import { bytesRead, heapUsed, MiB } from '../test/files.js';

const scratch = scratchFolder();
const numbers = csvSchema({ n: 'number' });
const valuesIn = (ranges, options?) =>
  ranges.flatMap((range) => Array.from(readCsv(range, numbers, options), ({ n }) => n));

afterEach(() => jest.restoreAllMocks());

describe('readCsv', () => {
  it('reads a block at a time, closes the file on an early stop, and can start again', () => {
    const rows = readCsv(pathToFileURL(scratch.write(`n\n${'1\n'.repeat(MiB)}`)), numbers);
    const [reads, closes] = [jest.spyOn(fs, 'readSync'), jest.spyOn(fs, 'closeSync')];
    const [again] = rows;
    expect([collect(rows, first()), again]).toEqual([{ n: 1 }, { n: 1 }]);
    expect(bytesRead(reads)).toBeLessThan(MiB / 2);
    expect(closes).toHaveBeenCalledTimes(2);
  });

  it('names the file in an error, and closes it', () => {
    const path = scratch.write('n\n1\nx\n');
    const closes = jest.spyOn(fs, 'closeSync');
    expect(() => valuesIn([path])).toThrow(`readCsv: line 3 of ${path}, column "n": "x" is not`);
    expect(closes).toHaveBeenCalledTimes(1);
    expect(() => valuesIn([scratch.write(gzipSync('n\n1'))])).toThrow(/gzip.*streamCsv/);
  });

  it('gives rows and errors that do not keep their block in memory', () => {
    const record = (i) =>
      `a long key number ${i},"quoted ""key"" number ${i}",${'-'.repeat(30_000)}`;
    const path = scratch.write(
      ['a,b,c', ...Array.from({ length: 500 }, (_, i) => record(i))].join('\n'),
    );
    const before = heapUsed();
    const kept = collect(readCsv(path, csvSchema({ a: 'text', b: 'text' })), toArray());
    const onBadRow = ({ cell }) => kept.push(cell);
    collect(readCsv(path, csvSchema({ a: 'date' }), { onBadRow }), counting());
    expect(heapUsed() - before).toBeLessThan(4 * MiB);
    expect(kept).toHaveLength(1000);
  });

  it.each([
    ['n\n1\n', /line 3 .* longer than the limit of 64 MiB/],
    [`n\n1\n"${'\n'.repeat(9)}`, /line 12 .* longer than the limit of 64 MiB/],
  ])('refuses an endless record, without reading on: %j', (start, message) => {
    const path = scratch.write(start);
    truncateSync(path, 1024 * MiB);
    const reads = jest.spyOn(fs, 'readSync');
    expect(() => valuesIn([path])).toThrow(message);
    expect(bytesRead(reads)).toBeLessThan(65 * MiB);
  });

  it('refuses a quote that stays open for 64 MiB of lines', async () => {
    function* endless() {
      yield 'n\n1\n"';
      for (const line = Buffer.from(`${'x'.repeat(60_000)}\n`); ;) yield line;
    }
    await expect(collectAsync(streamCsv(endless(), numbers), counting())).rejects.toThrow(
      'line 3: a quote is not closed, or its record is longer than the limit of 64 MiB',
    );
  });
});

describe('a range', () => {
  it('is adjacent to the next, from the top of the file to its end', async () => {
    expect(await splitCsv(scratch.write('title\nn;x\n1;"\n"\n2;\n'), numbers, 9)).toMatchObject([
      { start: 0, end: 16, delimiter: ';' },
      { start: 16, end: 19, delimiter: ';' },
    ]);
  });

  it('is read only with a schema that equals its own, and only as it was cut', async () => {
    const path = scratch.write('n\n1\n2\n');
    const [range] = await splitCsv(path, numbers, 1);
    expect([...readCsv(range, structuredClone(numbers))]).toHaveLength(2);
    const others = [csvSchema({ n: 'text' }), csvSchema({ n: 'number' }, { footerRows: 1 })];
    for (const other of others) expect(() => readCsv(range, other)).toThrow('for another schema');
    expect(() => readCsv({ ...range, start: 4 }, numbers)).toThrow('has been changed');
    for (const [plain] of [await splitCsv(path), await splitFile(path)]) {
      expect(() => readCsv(plain, numbers)).toThrow('was not cut for a schema');
    }
  });

  it('fits a copy of its file, and no other', async () => {
    const [range] = await splitCsv(scratch.write('n\n1\n', 'first'), numbers);
    expect(valuesIn([{ ...range, path: scratch.write('n\n1\n') }])).toEqual([1]);
    expect(() => valuesIn([{ ...range, path: scratch.write('m\n2\n') }])).toThrow('no copy of it');
    scratch.write('n\n2\n', 'first');
    expect(() => valuesIn([range])).toThrow('Has the file changed since it was split?');
  });

  it.each([
    ['n\n1\n2\n', [1, 2]],
    ['n\n1\n2', [1, 23]],
  ])('has the records that started in %j before it grew', async (text, values) => {
    const ranges = await splitCsv(scratch.write(text), numbers, 9);
    appendFileSync(ranges[0].path, '3\n4\n');
    expect(valuesIn(ranges)).toEqual(values);
  });

  it('is not cut if the header or an argument is bad', async () => {
    const path = scratch.write('m\n1\n');
    await expect(splitCsv(path, numbers)).rejects.toThrow(/^splitCsv: line 1 .* lacks "n"/);
    await expect(splitCsv(path, numbers, 0)).rejects.toThrow('parts must be an integer from 1');
  });
});

describe('work grows linearly', () => {
  /** The bytes that are scanned for cells while `run` runs. */
  async function bytesScanned(run) {
    const scans = jest.spyOn(Scanner.prototype, 'scan');
    await run();
    return scans.mock.calls.reduce((sum, [{ text }]) => sum + text.length, 0);
  }

  it('with 20,000 columns', async () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `c${i}`);
    const row = names.map((_, i) => i).join();
    const text = [names.join(), ...Array(4).fill(row)].join('\n');
    const schema = csvSchema(Object.fromEntries(names.map((name) => [name, 'integer'])));
    const scanned = await bytesScanned(async () => {
      const ranges = await splitCsv(scratch.write(text), schema, 2);
      const rows = ranges.flatMap((range) => [...readCsv(range, schema)]);
      expect(rows.map((each) => Object.values(each).join())).toEqual(Array(4).fill(row));
    });
    expect(scanned).toBeLessThan(3 * text.length);
  });

  it('with one huge field in small chunks', async () => {
    const field = 'a "line"\n'.repeat(50_000);
    const text = `a\n"${field.replaceAll('"', '""')}"\n`;
    const scanned = await bytesScanned(async () => {
      const rows = streamCsv(chunksOf(text, 500), csvSchema({ a: 'text' }));
      expect((await collectAsync(rows, first())).a === field).toBe(true);
    });
    expect(scanned).toBeLessThan(2 * text.length);
  });

  it('with a bad row in every range, read in any order', async () => {
    const text = `n,note\r\n${`1,${'-'.repeat(MiB / 8)}\r\nx,\r\n`.repeat(64)}`;
    const ranges = await splitCsv(scratch.write(text), numbers, 64);
    const reads = jest.spyOn(fs, 'readSync');
    const lines = [];
    valuesIn(ranges.toReversed(), { onBadRow: ({ line }) => lines.push(line) });
    expect(lines.sort((a, b) => a - b)).toEqual(Array.from({ length: 64 }, (_, i) => 3 + 2 * i));
    expect(bytesRead(reads)).toBeLessThan(4 * text.length);
  });
});
