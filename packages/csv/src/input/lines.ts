export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;

/** Bytes are read four at a time, so this many must follow the last. */
export const PADDING = 3;

/** Whole lines, each with its line end, both as text and as UTF-8. */
export interface Lines {
  readonly text: string;
  /** Their buffer goes on for `PADDING` bytes more. */
  readonly bytes: Uint8Array;
}

export function linesOf(text: string): Lines {
  const padded = new TextEncoder().encode(text + ' '.repeat(PADDING));
  return { text, bytes: padded.subarray(0, -PADDING) };
}

/** How many line ends a text has. LF, CR and CRLF each count once. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
    if (text.charCodeAt(at + 1) !== LF) count++;
  }
  return count;
}

/** In V8 a slice of this many characters points into its string, and keeps all of it alive. */
const SHARED_SLICE = 13;

/** The same text, in a string that keeps no other alive. */
export function copyOf(slice: string): string {
  // To slice a concatenation, V8 first writes it out as a new string.
  return slice.length < SHARED_SLICE ? slice : ` ${slice}`.slice(1);
}
