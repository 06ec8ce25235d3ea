import { badArgument, isObject } from '@foldwise/checks';

/** The lines of a file that start from byte `start` up to, but not including, byte `end`. */
export interface FileRange {
  /** The file's path, which must hold on every worker. */
  readonly path: string;
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end: number;
  /** The file's size, and a hash of samples of it, when it was split. With none, any file fits. */
  readonly stamp?: { readonly size: number; readonly hash: string } | undefined;
}

export function checkRange(reader: string, splitter: string, range: unknown): void {
  const { path, start, end } = (isObject(range) ? range : {}) as FileRange;
  const isOrdered = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
  if (typeof path === 'string' && isOrdered) return;
  throw badArgument(reader, 'the first argument', `one of the ranges from ${splitter}`, range);
}
