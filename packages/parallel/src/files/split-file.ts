import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { badArgument, checkCount, tagOf } from '@foldwise/checks';
import { TextFile } from './text-file.js';

/** The lines of a file that start from byte `start` up to, but not including, byte `end`. */
export interface FileRange {
  /** The file's path, which must hold on every worker. */
  readonly path: string;
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end: number;
}

/** By default each core gets several ranges, so that none waits long for the last. */
const RANGES_PER_CORE = 4;
const SMALLEST_RANGE = 64 * 2 ** 10;
const LARGEST_RANGE = 8 * 2 ** 20;

/**
 * Cuts a text file into at most `parts` byte ranges of about equal size, in order, each ending on a
 * line end. They are the partitions for a job that calls `readLines`. By default there are four for
 * each core, but of 64 KiB to 8 MiB each. An empty file gives one empty range.
 *
 * It reads only around the cuts, so it cannot split CSV that has line ends inside quotes.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.txt', 'ant\nbee\nwasp\n');
 * const ranges = await splitFile('insects.txt', 2);
 * ranges.map(({ start, end }) => [start, end]); // => [[0, 8], [8, 13]]
 */
export async function splitFile(path: string | URL, parts?: number): Promise<FileRange[]> {
  if (typeof path !== 'string' && tagOf(path) !== 'URL') {
    throw badArgument('splitFile', 'path', 'a string or a file URL', path);
  }
  if (parts !== undefined) checkCount('splitFile', 'parts', parts, 1);
  const isUrl = String(path).startsWith('file://') || typeof path !== 'string';
  const file = TextFile.open('splitFile', isUrl ? fileURLToPath(String(path)) : resolve(path));
  try {
    const { size } = file;
    const count = Math.max(1, Math.min(parts ?? defaultParts(size), size));
    const ranges: FileRange[] = [];
    for (let part = 1, start = 0; part <= count; part++) {
      const target = part === count ? size : Math.ceil((size / count) * part);
      if (target <= start && ranges.length > 0) continue;
      const end = file.lineStartFrom(target);
      ranges.push({ path: file.path, start, end });
      start = end;
    }
    return ranges;
  } finally {
    file.close();
  }
}

/** The same number for each core, so that none sits idle while another does an odd one. */
function defaultParts(size: number): number {
  const cores = availableParallelism();
  const perCore = Math.max(RANGES_PER_CORE, Math.ceil(size / (cores * LARGEST_RANGE)));
  return Math.min(perCore * cores, Math.floor(size / SMALLEST_RANGE));
}
