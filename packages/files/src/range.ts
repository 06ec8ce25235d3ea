import { badArgument, isObject } from '@foldwise/checks';
import { absolutePath, isPath } from './path.js';

/** The lines of a file that start from byte `start` up to, but not including, byte `end`. */
export interface FileRange {
  /** The file's path, which must hold on every worker. */
  readonly path: string;
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end: number;
  /**
   * The file that was split: its path, its size and a hash of samples of it. With no stamp, any
   * file fits.
   */
  readonly stamp?:
    | { readonly path?: string | undefined; readonly size: number; readonly hash: string }
    | undefined;
}

/** The records of a CSV file that start from byte `start` up to, but not including, byte `end`. */
export interface CsvRange extends FileRange {
  /** The character between fields, as given or detected. Pass it to the parser. */
  readonly delimiter: string;
  /** How many records the header has. The default is 1. */
  readonly headerRows?: number | undefined;
  /** The encoding that `splitCsv` was given, if any. */
  readonly encoding?: string | undefined;
  /**
   * Where `splitCsv` found a record to start, and with which delimiter. If you change `start`, the
   * reader looks for the next record from here, or else from the top of the file.
   */
  readonly anchor?: { readonly offset: number; readonly delimiter: string } | undefined;
  /** What `splitCsv` found out for `readCsv`, if it was given a schema. Pass it on as it is. */
  readonly plan?: object | undefined;
}

export function checkRange(
  reader: string,
  splitter: string,
  range: unknown,
  advice?: string,
): void {
  const { path, start, end } = (isObject(range) ? range : {}) as FileRange;
  const isOrdered = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
  if (typeof path === 'string' && isOrdered) return;
  throw badArgument(
    reader,
    'the first argument',
    `one of the ranges from ${splitter}`,
    range,
    advice,
  );
}

/** The path to open, and the range to read unless it is the whole file. */
export function targetOf<Range extends FileRange>(
  reader: string,
  splitter: string,
  pathOrRange: string | URL | Range,
): { path: string; range: Range | undefined } {
  if (isPath(pathOrRange)) return { path: absolutePath(reader, pathOrRange), range: undefined };
  checkRange(reader, splitter, pathOrRange, 'For a whole file, give its path.');
  return { path: pathOrRange.path, range: pathOrRange };
}
