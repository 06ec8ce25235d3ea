// A range does not know its first line: counting would slow every split for the sake of an error.

import { BLOCK, countLineEnds } from '@foldwise/csv/internal';
import { stampOf } from './stamp.js';
import type { TextFile } from './text-file.js';

/** What ends a line: one code unit, or any of LF, CRLF and CR. */
export type LineEnds = '\n' | '\r' | 'any';

/**
 * For the file that was counted last, how many lines end before each of its blocks. So with a bad
 * row in every range, a thread still counts a file only once.
 */
let counted = { key: '', beforeBlock: [0] };

/** How many lines end before an offset. It uses a buffer of its own, and so disturbs no reader. */
export function lineEndsBefore(opened: TextFile, offset: number, lineEnds: LineEnds): number {
  if (offset === 0) return 0;
  const file = opened.withOwnBuffer();
  const key = JSON.stringify([stampOf(file), file.modified, file.encoding, lineEnds]);
  if (counted.key !== key) counted = { key, beforeBlock: [0] };

  const countIn = (units: string): number =>
    lineEnds === 'any' ? countLineEnds(units) : units.split(lineEnds).length - 1;
  // A CRLF that is cut in two counts with its LF.
  const countBetween = (start: number, end: number): number =>
    countIn(file.units(start, end + file.width - start)) - countIn(file.units(end, file.width));

  const { beforeBlock } = counted;
  const block = Math.floor(offset / BLOCK);
  for (let known = beforeBlock.length - 1; known < block; known++) {
    beforeBlock.push(beforeBlock[known] + countBetween(known * BLOCK, (known + 1) * BLOCK));
  }
  return beforeBlock[block] + countBetween(block * BLOCK, offset);
}
