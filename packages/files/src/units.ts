import { unitWidth } from '@foldwise/csv/internal';

/**
 * Bytes as a string with a character for each code unit. It is quicker to make than their text, it
 * may start or end inside a character, and an index into it gives an offset. ASCII reads as itself.
 */
export function toUnits(bytes: Buffer, encoding: string): string {
  if (unitWidth(encoding) === 1) return bytes.toString('latin1');
  const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (encoding === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs).toString('utf16le');
}
