import { appendFileSync, copyFileSync, renameSync, truncateSync } from 'node:fs';
import { readCsvBlocks, readLines, splitCsv, splitFile } from '@foldwise/files';
import { MiB } from '../test/files.js';
import { scratchFolder } from '../../parallel/test/scratch.js';

const scratch = scratchFolder();
const CHANGED = 'Has the file changed since it was split?';

describe.each([
  ['splitFile', splitFile, (range) => [...readLines(range)]],
  [
    'splitCsv',
    (path, parts) => splitCsv(path, parts, { headerRows: 0 }),
    (range) => [...readCsvBlocks(range)].flatMap((block) => block.trimEnd().split('\n')),
  ],
])('a range from %s', (_, split, read) => {
  it.each([
    ['longer', 'one\ntwo\nthree\nfour\nfive\n'],
    ['as long', 'a\nb\nx\nd\n'],
    ['shorter', 'a\nb\n'],
  ])('refuses a file that was renamed over its own, and is %s', async (_, other) => {
    const ranges = await split(scratch.write('a\nb\nc\nd\n'), 4);
    renameSync(scratch.write(other), ranges[0].path);
    for (const range of ranges) expect(() => read(range)).toThrow(CHANGED);
  });

  it.each([
    ['head', 0, 1],
    ['tail', MiB - 2, MiB - 1],
    ['middle', 0.45 * MiB, 0.55 * MiB],
  ])('refuses a large file with another %s', async (_, from, to) => {
    const content = Buffer.alloc(MiB, 'abc\n');
    const [range] = await split(scratch.write(content, 'large'), 8);
    scratch.write(content.fill('x', Math.floor(from), Math.floor(to)), 'large');
    expect(() => read(range)).toThrow(CHANGED);
  });

  it('refuses a file that has lost its end, though its own bytes are there', async () => {
    const [range] = await split(scratch.write(Buffer.alloc(MiB, 'abc\n')), 8);
    truncateSync(range.path, MiB - 4);
    expect(() => read(range)).toThrow(CHANGED);
  });

  it('reads another file that it is pointed at', async () => {
    const ranges = await split(scratch.write('a\nb\nc\n'), 3);
    const path = scratch.write('xyz\nw\n');
    expect(ranges.flatMap((range) => read({ ...range, path }))).toEqual(['xyz', 'w']);
  });

  it('reads an identical copy, also after a trip through JSON', async () => {
    const ranges = await split(scratch.write('a\nb\nc\n'), 2);
    const path = scratch.path();
    copyFileSync(ranges[0].path, path);
    const copies = JSON.parse(JSON.stringify(ranges)).map((range) => ({ ...range, path }));
    expect(copies.flatMap(read)).toEqual(['a', 'b', 'c']);
  });

  it.each([
    ['a\nb\n', 'c\nd\n', ['a', 'b']],
    ['a\nb', 'c\nd\n', ['a', 'bc']],
    ['', 'a\n', []],
  ])('reads what started in %j before it grew by %j', async (before, added, expected) => {
    const ranges = await split(scratch.write(before), 2);
    appendFileSync(ranges[0].path, added);
    expect(ranges.flatMap(read)).toEqual(expected);
  });

  it('reads a large file that has grown', async () => {
    const ranges = await split(scratch.write(`${'a'.repeat(99)}\n`.repeat(3000)), 3);
    appendFileSync(ranges[0].path, 'b\n'.repeat(50_000));
    expect(ranges.flatMap(read)).toHaveLength(3000);
  });
});
