import { Lines } from './lines.js';
import type { FileRange } from './range.js';
import { checkUnchanged } from './stamp.js';
import { TextFile } from './text-file.js';

/** What `read` makes of a file's lines. The file is closed at the end, or on an early stop. */
export function* withLines<T>(
  reader: string,
  { path, range }: { path: string; range: FileRange | undefined },
  encoding: string | undefined,
  read: (lines: Lines) => Iterable<T>,
): Generator<T, void, undefined> {
  const file = TextFile.open(reader, path, encoding);
  try {
    if (range) checkUnchanged(file, range);
    file.checkIsText();
    yield* read(new Lines(file));
  } finally {
    file.close();
  }
}
