import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { badArgument } from '@foldwise/checks';

/** The standard name for a label, if one is given. */
export function encodingOf(reader: string, label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    // `utf16le` is what the rest of Node calls it.
    return new TextDecoder(label.replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    throw badArgument(reader, 'encoding', 'a label that TextDecoder knows', label);
  }
}

/** The text of some bytes, or `undefined` if they are not valid in the encoding. */
export function decode(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === 'utf-8' && isAscii(bytes)) return bytes.toString('latin1');
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The bytes in one code unit. */
export function unitWidth(encoding: string): number {
  return encoding.startsWith('utf-16') ? 2 : 1;
}

/**
 * Bytes as a string with a character for each code unit. It is quicker to make than their text, it
 * may start or end inside a character, and an index into it gives an offset. ASCII reads as itself.
 */
export function toUnits(bytes: Buffer, encoding: string): string {
  if (unitWidth(encoding) === 1) return bytes.toString('latin1');
  const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (encoding === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs).toString('utf16le');
}

/** One character as units, or `undefined` if a legacy encoding has no single byte for it. */
export function characterAsUnits(character: string, encoding: string): string | undefined {
  if (unitWidth(encoding) === 2 || character < '\x80') return character;
  if (encoding === 'utf-8') return Buffer.from(character).toString('latin1');
  for (let byte = 0x80; byte <= 0xff; byte++) {
    if (decode(Buffer.of(byte), encoding) === character) return String.fromCharCode(byte);
  }
  return undefined;
}

const TWO_BYTES = /[\x81-\xfe][\x30-\xfe]/g;

/** Characters with a byte that would pass for punctuation, such as `|`. None has a CR or an LF. */
const LOOKALIKES: Record<string, RegExp | undefined> = {
  big5: TWO_BYTES,
  gb18030: TWO_BYTES,
  gbk: TWO_BYTES,
  shift_jis: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]/g,
  // eslint-disable-next-line no-control-regex -- an escape starts a run of such characters
  'iso-2022-jp': /\x1b(?:\$[@B]|\(I)[!-~]*/g,
};

/** As many units, in which all that looks like punctuation is. They must start with a character. */
export function withoutLookalikes(units: string, encoding: string): string {
  const pattern = LOOKALIKES[encoding];
  return pattern ? units.replace(pattern, ({ length }) => '\0'.repeat(length)) : units;
}
