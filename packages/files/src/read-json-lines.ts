import { show } from '@foldwise/checks';
import type { CsvError } from '@foldwise/csv';
import {
  blockIterable,
  copyOf,
  csvError,
  encodingOf,
  type ReadOptions,
  reporterOf,
} from '@foldwise/csv/internal';
import type { Lines } from './lines.js';
import { type FileRange, targetOf } from './range.js';
import { withLines } from './with-lines.js';

const READER = 'readJsonLines';

/**
 * Reads the values of an NDJSON or JSON Lines file, or of a range of it. It skips blank lines. A
 * line that is not JSON is a `SyntaxError` that gives the file and the file's own line number, also
 * as the property `line`. In every other way it reads as `readLines` does.
 *
 * @param pathOrRange - A file's path or URL, or one of the ranges from `splitFile`.
 * @param options - `encoding` is that of `readLines`. `onBadRow(error)` is called in the place of
 * throwing for a line that is not JSON, and the line is left out.
 * @returns The value of each line. Give their type as `readJsonLines<Type>`, which is not checked.
 *
 * @example
 * import { writeFileSync } from 'node:fs';
 * writeFileSync('requests.ndjson', '{"ms":120}\n\n{"ms":20}\n');
 * const requests = readJsonLines<{ ms: number }>('requests.ndjson');
 * collect(requests, averaging((request) => request.ms)); // => 70
 *
 * @see readLines
 * @see splitFile
 * @see readCsv
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as JSON.parse gives
export function readJsonLines<T = any>(
  pathOrRange: string | URL | FileRange,
  options: ReadOptions & { readonly encoding?: string | undefined } = {},
): Iterable<T> {
  const target = targetOf(READER, 'splitFile', pathOrRange);
  const report = reporterOf(READER, options, ['encoding']);
  const encoding = encodingOf(READER, options.encoding);

  return blockIterable(() =>
    withLines(READER, target, encoding, (lines) => valuesOf<T>(lines, target.range, report)),
  );
}

/** The values before a bad line come out first, so a consumer that stops early never hears of it. */
function* valuesOf<T>(
  lines: Lines,
  range: FileRange | undefined,
  report: (error: CsvError) => void,
): Generator<T[], void> {
  const origin = lines.originAt(lines.startFrom(range?.start ?? 0));
  let count = 0;
  for (const block of lines.blocks(range)) {
    let values: T[] = [];
    for (const text of block) {
      count++;
      if (text.trim() === '') continue;
      try {
        values.push(JSON.parse(text) as T);
      } catch (cause) {
        yield values;
        values = [];
        const error = csvError(origin, { line: count, cell: copyOf(text) }, notJson(text));
        report(Object.assign(error, { cause }));
      }
    }
    yield values;
  }
}

function notJson(text: string): string {
  const remedy = 'Each line must hold one whole value. Leave out bad lines with onBadRow.';
  return `${show(text)} is not JSON. ${remedy}`;
}
