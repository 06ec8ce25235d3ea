// What splitFile and splitCsv have in common: their arguments, and where they aim their cuts.

import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { checkCount } from '@foldwise/checks';
import type { FileRange } from './range.js';
import { stampOf } from './stamp.js';
import type { TextFile } from './text-file.js';

/** By default each core gets several ranges, so that none waits long for the last. */
const RANGES_PER_CORE = 4;
const SMALLEST_RANGE = 64 * 2 ** 10;
const LARGEST_RANGE = 8 * 2 ** 20;
/** How many blocks a splitter reads before the event loop gets a turn. */
const BLOCKS_PER_TURN = 128;

export function checkParts(splitter: string, parts: unknown): void {
  if (parts !== undefined) checkCount(splitter, 'parts', parts, 1);
}

/**
 * At most `parts` adjacent ranges of about equal size, and at least one. `endOf` says where the
 * range from `start` ends, which is at or after `target`.
 */
export async function cut(
  file: TextFile,
  parts: number | undefined,
  endOf: (start: number, target: number) => number | Promise<number>,
): Promise<FileRange[]> {
  const { path, size } = file;
  const stamp = stampOf(file);
  const count = Math.max(1, Math.min(parts ?? defaultParts(size), size));
  const ranges: FileRange[] = [];
  for (let part = 1, start = 0; part <= count; part++) {
    const target = part === count ? size : Math.ceil((size / count) * part);
    if (target <= start && ranges.length > 0) continue;
    const end = await endOf(start, target);
    ranges.push({ path, start, end, stamp });
    start = end;
  }
  return ranges;
}

/** The same number for each core, so that none sits idle while another does an odd one. */
function defaultParts(size: number): number {
  const cores = availableParallelism();
  const perCore = Math.max(RANGES_PER_CORE, Math.ceil(size / (cores * LARGEST_RANGE)));
  return Math.min(perCore * cores, Math.floor(size / SMALLEST_RANGE));
}

/** A function to await after each block of a file. It lets the event loop turn now and then. */
export function eventLoopTurns(): () => Promise<void> {
  let blocks = 0;
  return async () => {
    if (++blocks % BLOCKS_PER_TURN === 0) await setImmediate();
  };
}
