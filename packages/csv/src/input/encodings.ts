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

/**
 * Characters that the Encoding Standard's decoder never gives. Node's gives them for the extensions
 * that it lacks, such as the extra syllables of windows-949 and Hong Kong's additions to Big5.
 */
const MISREAD: Record<string, RegExp | undefined> = {
  big5: /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/,
};

/** The text of some bytes, or `undefined` if they are not valid in the encoding. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  // The standard decodes GBK as GB18030, which extends it. Node does not.
  const label = encoding === 'gbk' ? 'gb18030' : encoding;
  const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  try {
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return MISREAD[encoding]?.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** What to do about bytes that `decode` refuses. `owners` are the functions that take the option. */
export function encodingAdvice(encoding: string, hasMark: boolean, owners: string): string {
  if (hasMark) return 'Its byte-order mark declares that, and overrides the encoding option.';
  const advice =
    `Name the file's encoding with the encoding option of ${owners}, ` +
    "as in { encoding: 'windows-1252' }.";
  if (!MISREAD[encoding]) return advice;
  return `${advice} If it is ${encoding}, this runtime lacks one of its characters: convert it to UTF-8.`;
}

/** The bytes in one code unit. */
export function unitWidth(encoding: string): number {
  return encoding.startsWith('utf-16') ? 2 : 1;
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

/** Code units with every byte of a lookalike made NUL. They must start with a character. */
export function withoutLookalikes(units: string, encoding: string): string {
  const pattern = LOOKALIKES[encoding];
  return pattern ? units.replace(pattern, ({ length }) => '\0'.repeat(length)) : units;
}
