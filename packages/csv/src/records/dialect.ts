import { badArgument } from '@foldwise/checks';
import { decode, unitWidth } from '../input/encodings.js';
import type { CsvOptions } from '../schema-types.js';

/** The delimiters that are detected, in order of preference. */
export const DELIMITERS = [',', ';', '\t', '|'];

/** How a file sets its fields apart. */
export interface Dialect {
  readonly delimiter: string;
  /** Whether a quote can open a field. */
  readonly hasQuotes: boolean;
  /** Whether a backslash escapes inside quotes. */
  readonly hasEscapes: boolean;
  /** The characters that may stand around a quoted field. */
  readonly padding: string;
}

export function dialectOf(delimiter: string, { quote, escape }: CsvOptions): Dialect {
  return {
    delimiter,
    hasQuotes: quote !== false,
    hasEscapes: escape !== undefined,
    padding: ' \t'.replace(delimiter, ''),
  };
}

export function checkDelimiter(caller: string, delimiter: unknown): void {
  if (typeof delimiter === 'string' && /^[^"\r\n]$/u.test(delimiter)) return;
  const expected = 'one character, other than a quote or a line end';
  throw badArgument(caller, 'delimiter', expected, delimiter);
}

/** The delimiter as a string with a character for each of its code units in an encoding. */
export function delimiterAsUnits(caller: string, delimiter: string, encoding: string): string {
  if (unitWidth(encoding) === 2 || delimiter < '\x80') return delimiter;
  if (encoding === 'utf-8') return String.fromCharCode(...new TextEncoder().encode(delimiter));
  for (let byte = 0x80; byte <= 0xff; byte++) {
    if (decode(Uint8Array.of(byte), encoding) === delimiter) return String.fromCharCode(byte);
  }
  throw badArgument(caller, 'delimiter', `a character of one byte in ${encoding}`, delimiter);
}
