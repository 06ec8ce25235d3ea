import fs, { appendFileSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { readCsvBlocks, splitCsv, splitFile } from '@foldwise/files';
import { bytesRead, FORMS, heapUsed, MiB, utf16le } from '../test/files.js';
import { scratchFolder } from '../../parallel/test/scratch.js';

const scratch = scratchFolder();

const blocksIn = (ranges) => ranges.flatMap((range) => [...readCsvBlocks(range)]);
const split = (content, parts?, options?) =>
  splitCsv(scratch.write(content, 'csv'), parts, options);
const blocksOf = async (content, parts?, options?) =>
  blocksIn(await split(content, parts, options));
const rowsOf = (text, delimiter) =>
  parse(text, { delimiter, relax_quotes: true, relax_column_count: true });

afterEach(() => jest.restoreAllMocks());

describe('against csv-parse on the whole file', () => {
  // In UTF-16, the last two hold the bytes of a quote and of an LF.
  const LETTERS = ['a', ' ', 'é', '😀', ',', ';', '\t', '|', '"', '"', '\u2222', '\u0a0a'];
  const text = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });

  function csvFile(delimiter, newline) {
    const bare = text(LETTERS.filter((letter) => letter !== delimiter)).filter((s) => s[0] !== '"');
    const quoted = text([...LETTERS, '\n', '\r', '\r\n']).map(
      (s) => `"${s.replaceAll('"', '""')}"`,
    );
    const field = fc.oneof(
      bare,
      quoted,
      fc.tuple(quoted, bare).map((pair) => pair.join('')),
    );
    const record = fc.array(field, { maxLength: 3 }).map((fields) => fields.join(delimiter));
    return fc.record({
      header: fc.array(record, { maxLength: 3 }).filter(([first]) => first !== ''),
      body: fc.array(record, { minLength: 1, maxLength: 6 }),
      last: fc.constantFrom('', newline),
      form: fc.constantFrom(...Object.values(FORMS)),
    });
  }

  const dialects = [',', ';', '\t', '|', '§'].flatMap((d) =>
    ['\n', '\r\n', '\r'].map((n) => [d, n]),
  );

  it.each(dialects)('no cut changes the rows, with %j and %j', async (delimiter, newline) => {
    const property = fc.asyncProperty(csvFile(delimiter, newline), async (file) => {
      const { header, body, last, form } = file;
      const whole = [...header, ...body].join(newline) + last;
      const options = { delimiter, headerRows: header.length, encoding: form.encoding };
      const expected = rowsOf(whole, delimiter).slice(header.length);
      const rowsIn = (ranges) =>
        blocksIn(ranges).flatMap((block) => {
          expect(block.startsWith(header.map((row) => row + newline).join(''))).toBe(true);
          const rows = rowsOf(block, delimiter).slice(header.length);
          expect(rows).not.toHaveLength(0);
          return rows;
        });

      const bytes = form.encode(whole);
      for (const parts of [2, 3, Infinity]) {
        expect(rowsIn(await split(bytes, parts, options))).toEqual(expected);
      }
      const [range] = await split(bytes, 1, options);
      const text = body.join(newline) + last;
      const headerLength = whole.length - text.length;
      for (let cut = 0; cut <= bytes.length; cut++) {
        const [left, right] = [
          blocksIn([{ ...range, end: cut }]),
          blocksIn([{ ...range, start: cut }]),
        ];
        const bodies = [...left, ...right].map((block) => block.slice(headerLength));
        expect(bodies.join('')).toBe(text);
        expect(bodies.flatMap((part) => rowsOf(part, delimiter))).toEqual(expected);
      }
    });
    const seed = dialects.findIndex(([d, n]) => d === delimiter && n === newline);
    await fc.assert(property, { seed, numRuns: 8 });
  });

  it.each(['\n', '\r'])('reads records across blocks, and longer than a block: %j', async (end) => {
    const fields = ['plain', '5" pipe', '""', '"a,\nb\r"', '"\n"', '"""\r"""', '",""\n,"', 'é'];
    const records = fc
      .sample(fc.array(fc.constantFrom(...fields), { minLength: 1 }), { seed: 1, numRuns: 6000 })
      .map((record, i) => (i % 2500 === 7 ? `"${'""\n\r'.repeat(20_000)}"` : record.join(',')));
    const whole = ['a,b', ...records].join(end);
    const expected = JSON.stringify(rowsOf(whole, ',').slice(1));
    for (const [content, parts] of [
      [whole, 1],
      [utf16le(`\ufeff${whole}`), 7],
    ]) {
      const rows = (await blocksOf(content, parts)).flatMap((block) => rowsOf(block, ',').slice(1));
      expect(JSON.stringify(rows)).toBe(expected);
    }
  });
});

describe('splitCsv', () => {
  it('gives adjacent ranges that each hold a record', async () => {
    expect(await split('id,note\n1,"a\nb"\n2,c', Infinity)).toMatchObject([
      { start: 0, end: 16, delimiter: ',' },
      { start: 16, end: 19, delimiter: ',' },
    ]);
  });

  it.each([
    ['a;b;c,d\n1,2,3,4,5', 1, ';'],
    ['a\tb\n', 1, '\t'],
    ['a|b', 1, '|'],
    ['one column\n1;2', 1, ','],
    ['', 1, ','],
    ['a|b\tc;d,e\n', 1, ','],
    ['a|b\tc;d\n', 1, ';'],
    ['a|b\tc\n', 1, '\t'],
    ['"a,b,c";"d,\ne,f"\n', 1, ';'],
    ['\ufeff"a,b,c";d\n', 1, ';'],
    ['Sales, by shop, in 2024\nshop;total\n', 2, ';'],
    ['\n\r\n1;2\n3,4,5\n', 0, ';'],
    ['shop\tamount (EUR, net)\nnorth\t1\n', 1, '\t'],
    ['shop\tamount (EUR, net)\nnorth\t1,5\n', 1, '\t'],
    ['name, first, last;note\nAnn;"a;\nb"\n\nBo, Li;c', 1, ';'],
  ])('finds the delimiter of %j, with %i header rows', async (content, headerRows, delimiter) => {
    expect(await split(content, 1, { headerRows })).toMatchObject([{ delimiter }]);
  });

  it('opens a quote only after the delimiter, once that is known', async () => {
    expect(await blocksOf('a;b\n1,"2;3\n4;5"\n', Infinity)).toEqual([
      'a;b\n1,"2;3\n',
      'a;b\n4;5"\n',
    ]);
  });

  it.each([
    ['a,b\n1,"x\ny"\n2,"z\n3,4\n', 'line 4, at byte 14'],
    ['a,b\r1,"x""\r', 'line 2, at byte 6'],
    ['\ufeff"a,b\n1,2\n', 'line 1, at byte 3'],
    [utf16le('\ufeffa\n"'), 'line 2, at byte 6'],
  ])('gives the place of an unclosed quote: %#', async (content, place) => {
    for (const parts of [1, 3]) {
      await expect(split(content, parts)).rejects.toThrow(
        `splitCsv: the quote on ${place} of ${scratch.path('csv')}, is never closed`,
      );
    }
  });

  it.each([
    ['a,b\n1,"2', /quote on line 2, at byte 6 .* longer than the limit of 64 MiB/],
    ['a,b\n1,2', /record at byte 4 .* is longer than the limit of 64 MiB/],
  ])('refuses an endless record, without reading on: %j', async (start, message) => {
    const path = scratch.write(start);
    truncateSync(path, 1024 * MiB);
    const reads = jest.spyOn(fs, 'readSync');
    await expect(splitCsv(path)).rejects.toThrow(message);
    expect(bytesRead(reads)).toBeLessThan(65 * MiB);
  });

  it.each([
    ['LF', '1,"a\nb"\n'],
    ['CR', '1,2\r'],
    ['long records', `1,"${'a\n'.repeat(20_000)}"\n`],
  ])('reads once through a file with %s, a block at a time', async (_, record) => {
    const content = record.repeat((4 * MiB) / record.length);
    const reads = jest.spyOn(fs, 'readSync');
    const ranges = await split(content, 20);
    expect(bytesRead(reads)).toBeLessThan(content.length + MiB / 8);
    expect(Math.max(...reads.mock.calls.map(([, buffer]) => buffer.byteLength))).toBe(MiB / 16);

    reads.mockClear();
    blocksIn(ranges.slice(-1));
    expect(bytesRead(reads)).toBeLessThan(content.length / 8);
  });

  it('lets the event loop turn while it reads a large file', async () => {
    const turn = jest.fn();
    setImmediate(turn);
    await split(Buffer.alloc(10 * MiB, '1,2\n'), 1);
    expect(turn).toHaveBeenCalled();
  });

  it.each([
    [gzipSync('a,b\n'), /^splitCsv: .* is compressed with gzip/],
    [utf16le('a,b\n'), /^splitCsv: .* looks like UTF-16/],
    [Buffer.from('café,b\n', 'latin1'), /^splitCsv: the line at byte 0 .* is not valid utf-8/],
  ])('refuses bytes that it would misread: %#', async (bytes, message) => {
    await expect(split(bytes)).rejects.toThrow(message);
  });

  it.each([
    [0, {}, 'parts must be an integer from 1, or Infinity, but got 0'],
    [1, { headerRows: -1 }, 'headerRows must be an integer from 0, but got -1'],
    [1, { headerRows: true }, 'headerRows must be an integer from 0, but got true'],
    [1, { delimiter: '' }, 'delimiter must be one character'],
    [1, { delimiter: '::' }, 'delimiter must be one character'],
    [1, { delimiter: '"' }, 'delimiter must be one character'],
    [1, { delimiter: '→', encoding: 'latin1' }, 'delimiter must be a character of one byte'],
    [1, { encoding: 'hex' }, 'encoding must be a label'],
    [1, { header: 1 }, 'an option must be one of headerRows, delimiter, encoding'],
    [{ headerRows: 2 }, undefined, 'parts must be an integer from 1'],
  ])('refuses the arguments %j and %j', async (parts, options, message) => {
    await expect(split('a,b\n', parts, options)).rejects.toThrow(`splitCsv: ${message}`);
  });
});

describe('readCsvBlocks', () => {
  it.each([
    ['', 1, []],
    ['\ufeff', 0, []],
    ['a,b\n', 1, []],
    ['a,b\n1,2\n', 3, []],
    ['\ufeff\n\r\na,b\n1,2\n\n3,4', 1, ['a,b\n1,2\n', 'a,b\n\n', 'a,b\n3,4']],
    ['\n1\n', 0, ['\n', '1\n']],
    ['\nTitle\n\n1,2\n3,4', 2, ['Title\n\n1,2\n', 'Title\n\n3,4']],
    ['\nTitle\n\na,b\n1,2\n3,4', 3, ['Title\n\na,b\n1,2\n', 'Title\n\na,b\n3,4']],
    ['a,b\r1,2\r3,4\n', 1, ['a,b\r1,2\r', 'a,b\r3,4']],
    ['a,b\r1,2\r\n', 1, ['a,b\r1,2\r']],
    ['a,b\n1\r2,3\n', 1, ['a,b\n1\r2,3\n']],
  ])('gives the blocks of %j, with %i header rows', async (content, headerRows, blocks) => {
    expect(await blocksOf(content, Infinity, { headerRows })).toEqual(blocks);
  });

  it('gives about 64 KiB at a time, closes the file on an early stop, and can start again', async () => {
    const [range] = await split(`a,b\n${'1,"\n"\n'.repeat(MiB / 4)}`, 1);
    const blocks = readCsvBlocks(range);
    const [reads, closes] = [jest.spyOn(fs, 'readSync'), jest.spyOn(fs, 'closeSync')];
    const [[first], [again]] = [blocks, blocks];
    expect(first).toBe(`a,b\n${'1,"\n"\n'.repeat(10_922)}`);
    expect(again).toBe(first);
    expect(bytesRead(reads)).toBeLessThan(MiB / 2);
    expect(closes).toHaveBeenCalledTimes(2);
  });

  it('makes a block several times as long as a long header', async () => {
    const [header, record] = [`${'name,'.repeat(20_000)}\n`, `${'1,'.repeat(20_000)}\n`];
    const content = header + record.repeat(100);
    const blocks = await blocksOf(content, 1);
    expect(blocks.join('').length).toBeLessThan(1.25 * content.length);
  });

  it('holds no block once its kept fields are copied, as the guide advises', async () => {
    const content = Buffer.alloc(16 * MiB, `a long key to keep,${'-'.repeat(30_000)}\n`);
    const [range] = await split(content, 1);
    const before = heapUsed();
    const kept = Array.from(readCsvBlocks(range), (block) => ` ${block.slice(0, 18)}`.slice(1));
    expect(heapUsed() - before).toBeLessThan(4 * MiB);
    expect(new Set(kept)).toEqual(new Set(['a long key to keep']));
  });

  it('reads legacy encodings, where a byte of a character may look like punctuation', async () => {
    const latin = Buffer.from('a§b\né§"\n"\n', 'latin1');
    expect(await blocksOf(latin, Infinity, { encoding: 'latin1', delimiter: '§' })).toEqual([
      'a§b\né§"\n"\n',
    ]);

    const shiftJis = Buffer.from('\x83|\x83|;b\n', 'latin1');
    expect(await split(shiftJis, 1, { encoding: 'shift_jis' })).toMatchObject([{ delimiter: ';' }]);
    const inches = Buffer.from('a|b\n\x83|"|1\n', 'latin1');
    expect(await blocksOf(inches, 1, { encoding: 'shift_jis' })).toEqual(['a|b\nポ"|1\n']);
    const jis = Buffer.from('a,b\n\x1b$B$,"(\x1b(B,1\n', 'latin1');
    expect(await blocksOf(jis, 1, { encoding: 'iso-2022-jp' })).toEqual(['a,b\nが※,1\n']);
  });

  it('gives the records before invalid bytes, and then their place', async () => {
    const [range] = await split(Buffer.from('a\n"1\n2"\né\n', 'latin1'), 1);
    const [first] = readCsvBlocks(range);
    expect(first).toBe('a\n"1\n2"\n');
    expect(() => blocksIn([range])).toThrow(
      /^readCsvBlocks: the line at byte 8 .* not valid utf-8/,
    );
  });

  it('reads ranges that were written by hand, cut by splitFile or changed', async () => {
    const [one, two] = ['a;b\n1;"x\ny"\n', 'a;b\n2;z\n'];
    const path = scratch.write(`${one}2;z\n`);
    expect(blocksIn([{ path, start: 9, end: 16, delimiter: ';' }])).toEqual([two]);
    expect(blocksIn(await splitFile(path, Infinity))).toEqual([one, two]);

    const wrong = await splitCsv(path, Infinity, { delimiter: ',' });
    expect(blocksIn(wrong.map((range) => ({ ...range, delimiter: ';' })))).toEqual([one, two]);
    expect(blocksIn([{ ...wrong[2], start: 0 }])).toEqual([`${one}2;z\n`]);
  });

  it('reads to the end of a record that the file has grown to hold', async () => {
    const ranges = await split('a,b\n1,', 2);
    appendFileSync(ranges[0].path, '"x\ny"\n2,z\n');
    expect(blocksIn(ranges)).toEqual(['a,b\n1,"x\ny"\n']);
  });

  it('refuses bad arguments at once', () => {
    const range = { path: __filename, start: 0, end: 1, delimiter: ',' };
    expect(() => readCsvBlocks([range])).toThrow('must be one of the ranges from splitCsv');
    expect(() => readCsvBlocks({ ...range, headerRows: 0.5 })).toThrow('headerRows must be');
    expect(() => readCsvBlocks({ ...range, encoding: 'hex' })).toThrow('encoding must be');
  });
});
