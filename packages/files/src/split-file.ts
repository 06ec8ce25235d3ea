import { checkParts, cut } from './cut.js';
import { Lines } from './lines.js';
import { absolutePath } from './path.js';
import type { FileRange } from './range.js';
import { TextFile } from './text-file.js';

const SPLITTER = 'splitFile';

/**
 * Cuts a text file into byte ranges that end on line ends. They are the partitions for a job that
 * calls `readLines` or `readJsonLines`. It reads only around the cuts, so for CSV, whose fields may hold line ends,
 * use `splitCsv`.
 *
 * Each range carries a stamp of the file: its size, and a hash of a few samples. Reading a file
 * that no longer fits the stamp is an error, though an edit between the samples may pass. An
 * identical copy fits, and so does a file that has only grown. A stamp is about the path that was
 * split, so a range that is given another path reads that file.
 *
 * @param path - The file's path, or its URL.
 * @param parts - The most ranges to give. By default there are four for each core, but of 64 KiB
 * to 8 MiB each.
 * @returns Ranges of about equal size, in order. An empty file gives one empty range.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('insects.txt', 'ant\nbee\nwasp\n');
 * const ranges = await splitFile('insects.txt', 2);
 * ranges.map(({ start, end }) => [start, end]); // => [[0, 8], [8, 13]]
 *
 * @see readLines
 * @see splitCsv
 * @see collectParallel
 */
export async function splitFile(path: string | URL, parts?: number): Promise<FileRange[]> {
  checkParts(SPLITTER, parts);
  const file = TextFile.open(SPLITTER, absolutePath(SPLITTER, path));
  try {
    // The reader judges any other file, since it is told the encoding.
    if (file.encoding === 'utf-32') file.checkIsText();
    const lines = new Lines(file);
    return await cut(file, parts, (_, target) => lines.startFrom(target));
  } finally {
    file.close();
  }
}
