// A stamp tells a file from another, on any machine, without reading all of it.

import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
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
  return { path: file.path, size, hash: hash.digest('hex').slice(0, 16) };
}

/** Whether a file starts with the bytes that were stamped. It may have grown. */
function fitsStamp(file: TextFile, { size, hash }: Stamp): boolean {
  return size <= file.size && stampOf(file, size).hash === hash;
}

/** Whether a range has been pointed at another path than the one that was split. */
function isRedirected({ path, stamp }: FileRange): boolean {
  return stamp?.path !== undefined && stamp.path !== path && stamp.path !== resolve(path);
}

/** Refuses a file that is too short for a range, or that has changed since it was split. */
export function checkUnchanged(file: TextFile, range: FileRange): void {
  const { reader, path, size } = file;
  const { end, stamp } = range;
  const question = 'Has the file changed since it was split?';
  if (end > size) {
    throw new RangeError(
      `${reader}: the range ends at byte ${end}, but ${path} has ${size} bytes. ${question}`,
    );
  }
  if (stamp && !isRedirected(range) && !fitsStamp(file, stamp)) {
    throw new Error(
      `${reader}: ${path} does not start with the ${stamp.size} bytes that the range was cut ` +
        `from. ${question} If so, split it again.`,
    );
  }
}

/** Whether what the splitter found in its file holds for this one, which `checkUnchanged` passed. */
export function isSameFile(file: TextFile, range: FileRange): boolean {
  return !isRedirected(range) || fitsStamp(file, range.stamp as Stamp);
}
