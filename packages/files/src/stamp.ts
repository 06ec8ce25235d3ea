// A stamp tells a file from another, on any machine, without reading all of it.

import { createHash } from 'node:crypto';
import type { FileRange } from './range.js';
import type { TextFile } from './text-file.js';

type Stamp = NonNullable<FileRange['stamp']>;

const SAMPLES = 16;
const SAMPLE_LENGTH = 4 * 2 ** 10;

/** Samples the head, the tail and evenly spaced blocks of a file's first `size` bytes. */
export function stampOf(file: TextFile, size = file.size): Stamp {
  const hash = createHash('sha256');
  // The samples of a small file touch, and cover it.
  const step = Math.max(SAMPLE_LENGTH, (size - SAMPLE_LENGTH) / (SAMPLES - 1));
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = Math.round(sample * step);
    hash.update(file.read(start, Math.min(SAMPLE_LENGTH, size - start)));
  }
  return { size, hash: hash.digest('hex').slice(0, 16) };
}

/** Refuses a file that is not the one which the range was cut from. It may have grown. */
export function checkUnchanged(file: TextFile, { end, stamp }: FileRange): void {
  const { reader, path, size } = file;
  const question = 'Has the file changed since it was split?';
  if (end > size) {
    throw new RangeError(
      `${reader}: the range ends at byte ${end}, but ${path} has ${size} bytes. ${question}`,
    );
  }
  if (stamp && (size < stamp.size || stampOf(file, stamp.size).hash !== stamp.hash)) {
    throw new Error(
      `${reader}: ${path} does not start with the ${stamp.size} bytes that the range was cut ` +
        `from. ${question} If so, split it again.`,
    );
  }
}
