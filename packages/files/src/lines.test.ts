import fs, { truncateSync } from 'node:fs';
import os from 'node:os';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readLines, splitFile } from '@foldwise/files';
import { bytesRead, FORMS, heapUsed, MiB, utf16le } from '../test/files.js';
import { scratchFolder } from '../../parallel/test/scratch.js';

const scratch = scratchFolder();

async function linesOf(content: string | Uint8Array, parts?: number, encoding?: string) {
  const ranges = await splitFile(scratch.write(content, 'lines'), parts);
  return ranges.flatMap((range) => [...readLines(range, { encoding })]);
}

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(FORMS))('in %s', (_, { encode, encoding }) => {
  // In UTF-16, the last three hold the byte of an LF, and side by side both of its bytes.
  const character = fc.constantFrom(
    'a',
    ' ',
    'é',
    '€',
    '😀',
    '\u2028',
    '\u0a0a',
    '\u0a00',
    '\u0100',
  );
  const line = fc.string({ unit: character, maxLength: 4 });

  it.each(['\n', '\r\n', '\r'])(
    'no cut loses or repeats a line that ends in %j',
    async (newline) => {
      const property = fc.asyncProperty(
        fc.array(line, { maxLength: 5 }),
        line,
        async (lines, last) => {
          const bytes = encode(lines.map((text) => text + newline).join('') + last);
          const expected = last ? [...lines, last] : lines;
          for (const parts of [1, 2, 3, Infinity]) {
            expect(await linesOf(bytes, parts, encoding)).toEqual(expected);
          }
          const read = (start: number, end: number) =>
            readLines({ path: scratch.path('lines'), start, end }, { encoding });
          for (let cut = 0; cut <= bytes.length; cut++) {
            expect([...read(0, cut), ...read(cut, bytes.length)]).toEqual(expected);
          }
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 20, examples: [[[], '']] });
    },
  );

  it('reads lines across blocks, and longer than a block', async () => {
    const lines = Array.from({ length: 9000 }, (_, i) => '😀é'.repeat(i % 4000 ? i % 9 : 50_000));
    for (const parts of [1, 7]) {
      expect(await linesOf(encode(`${lines.join('\r\n')}\r\n`), parts, encoding)).toEqual(lines);
    }
  });
});

describe('splitFile', () => {
  it('gives adjacent ranges that end on line ends, with an absolute path', async () => {
    const path = scratch.write('aaa\nbb\ncccc\nd');
    const expected = [
      { path, start: 0, end: 7 },
      { path, start: 7, end: 12 },
      { path, start: 12, end: 13 },
    ];
    for (const given of [path, relative('.', path), pathToFileURL(path)]) {
      expect(await splitFile(given, 3)).toMatchObject(expected);
    }
  });

  it('gives fewer ranges than asked rather than empty ones, but never none', async () => {
    expect(await splitFile(scratch.write('one long line\nb\n'), 50)).toHaveLength(2);
    expect(await splitFile(scratch.write(''), 4)).toMatchObject([{ start: 0, end: 0 }]);
  });

  it('by default leaves a small file whole, and cuts a larger one', async () => {
    expect(await splitFile(scratch.write('a\n'.repeat(1000)))).toHaveLength(1);
    expect((await splitFile(scratch.write('a\n'.repeat(MiB)))).length).toBeGreaterThanOrEqual(4);
  });

  it('by default gives every core as many ranges, of at most 8 MiB', async () => {
    jest.spyOn(os, 'availableParallelism').mockReturnValue(2);
    expect(await splitFile(scratch.write(Buffer.alloc(65 * MiB, 'a\n')))).toHaveLength(10);
  });

  it('refuses bad arguments', async () => {
    await expect(splitFile(scratch.path('none'))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(splitFile(scratch.folder)).rejects.toThrow('is not a regular file');
    await expect(splitFile(5 as never)).rejects.toThrow('path must be a string or a file URL');
    await expect(splitFile(__filename, 0)).rejects.toThrow('parts must be an integer from 1');
  });
});

describe('readLines', () => {
  it('reads a whole file from its path or its URL', () => {
    const path = scratch.write('a\nb');
    for (const given of [path, pathToFileURL(path)])
      expect([...readLines(given)]).toEqual(['a', 'b']);
  });

  it('keeps a lone CR among LFs, and a mark that is not at the start', async () => {
    expect(await linesOf('a\rb\n\ufeffc\r\n\n', Infinity)).toEqual(['a\rb', '\ufeffc', '']);
  });

  it.each([
    ['a\rb\rc\n', ['a', 'b', 'c']],
    ['a\rb\r\n', ['a', 'b']],
    ['a\r\r\n', ['a', '']],
    ['a\r\n', ['a']],
  ])('reads CR line ends with one final LF: %j', async (text, lines) => {
    for (const { encode, encoding } of Object.values(FORMS)) {
      for (const parts of [1, Infinity]) {
        expect(await linesOf(encode(text), parts, encoding)).toEqual(lines);
      }
    }
  });

  it('gives lines that do not keep their block in memory', async () => {
    const content = Buffer.alloc(32 * MiB, `a short line to keep\n${'-'.repeat(30_000)}\n`);
    const [range] = await splitFile(scratch.write(content), 1);
    const before = heapUsed();
    const kept = [];
    for (const line of readLines(range)) if (line[0] === 'a') kept.push(line, line.slice(2, 18));
    expect(heapUsed() - before).toBeLessThan(4 * MiB);
    expect(kept).toHaveLength(2236);
  });

  it('reads legacy encodings, unless a mark says otherwise', async () => {
    expect(await linesOf(Buffer.of(0x80, 10, 0xe9), 2, 'windows-1252')).toEqual(['€', 'é']);
    expect(await linesOf(Buffer.of(0x82, 0xa0, 10, 0x41), 2, 'shift_jis')).toEqual(['あ', 'A']);
    expect(await linesOf('\ufeffé\né', 2, 'latin1')).toEqual(['é', 'é']);
  });

  it.each([
    [Buffer.from('ok\ncafé\n', 'latin1'), /byte 3 of .* is not valid utf-8.*the encoding option/],
    [Buffer.from('€').subarray(0, 2), /byte 0 of .* is not valid utf-8.*the encoding option/],
    [utf16le('\ufeffa\n\ud800\n'), /byte 6 of .* is not valid utf-16le.*the encoding option/],
    [utf16le('\ufeffa\nb').subarray(0, 7), /byte 6 of .* is not valid utf-16le/],
    [utf16le('a\nb'), /looks like UTF-16 .* \{ encoding: 'utf-16le' \}/],
    [Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), /is in UTF-32/],
    [Buffer.from('PK\x03\x04\x14\0'), /is a zip archive, or a workbook/],
    [Buffer.from('BZh91AY&SY'), /is compressed with bzip2/],
    [Buffer.from('28b52ffd0458', 'hex'), /is compressed with Zstandard/],
    [Buffer.from('fd377a585a000004', 'hex'), /is compressed with xz/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /is an Office document/],
    [Buffer.from('PAR1\x15\x04'), /is a Parquet file/],
  ])('refuses bytes that it would misread: %#', async (bytes, message) => {
    for (const parts of [1, 3]) await expect(linesOf(bytes, parts)).rejects.toThrow(message);
  });

  it.each(['BZh', 'PAR1', 'PK'])('reads text that only starts with %s', async (start) => {
    expect(await linesOf(`${start},b\n`)).toEqual([`${start},b`]);
  });

  it.each([undefined, 'windows-1252'])('names gzip, with the encoding %s', async (encoding) => {
    await expect(linesOf(gzipSync('a\nb\n'), 2, encoding)).rejects.toThrow(
      /^readLines: .* is compressed with gzip.*createGunzip/,
    );
  });

  it('gives the lines before invalid bytes', async () => {
    const [range] = await splitFile(scratch.write(Buffer.from('a\nb\né', 'latin1')), 1);
    const [first, second] = readLines(range);
    expect([first, second]).toEqual(['a', 'b']);
  });

  it('reads a block at a time, closes the file on an early stop, and can start again', async () => {
    const [range] = await splitFile(scratch.write('a\n'.repeat(MiB)), 1);
    const lines = readLines(range);
    const [reads, closes] = [jest.spyOn(fs, 'readSync'), jest.spyOn(fs, 'closeSync')];
    const [[first], [again]] = [lines, lines];
    expect([first, again]).toEqual(['a', 'a']);
    expect(bytesRead(reads)).toBeLessThan(MiB / 2);
    expect(closes).toHaveBeenCalledTimes(2);
  });

  it('refuses a range of a file that has shrunk', async () => {
    const [range] = await splitFile(scratch.write('a\nb\n'), 1);
    truncateSync(range.path, 2);
    expect(() => [...readLines(range)]).toThrow('Has the file changed since it was split?');
  });

  it('refuses bad arguments', () => {
    const range = { path: __filename, start: 0, end: 1 };
    for (const bad of [5, [range], { ...range, start: 2 }, { ...range, end: 1.5 }]) {
      expect(() => readLines(bad as never)).toThrow('must be one of the ranges from splitFile');
    }
    expect(() => readLines(range, { encoding: 'hex' })).toThrow('encoding must be a label');
    expect(() => readLines(range, 'utf8' as never)).toThrow('options must be an object');
  });
});

describe('the limit on a line', () => {
  function sparseFile(size: number) {
    const path = scratch.write('ok');
    truncateSync(path, size);
    return path;
  }

  it('admits 64 MiB', () => {
    const [line] = readLines({ path: sparseFile(64 * MiB), start: 0, end: 64 * MiB });
    expect(line.length).toBe(64 * MiB);
  });

  it('refuses more, without reading on', async () => {
    const [path, end] = [sparseFile(1024 * MiB), 1024 * MiB];
    const reads = jest.spyOn(fs, 'readSync');
    await expect(splitFile(path, 2)).rejects.toThrow('longer than the limit of 64 MiB');
    expect(() => [...readLines({ path, start: 0, end })]).toThrow(
      'longer than the limit of 64 MiB',
    );
    expect(bytesRead(reads)).toBeLessThan(200 * MiB);
  });
});
